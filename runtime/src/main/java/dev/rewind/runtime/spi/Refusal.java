package dev.rewind.runtime.spi;

/**
 * A refusal inside a simulation's event. It is an error, so that a model's {@code catch (Exception e)} lets it pass,
 * and rewritten code also passes it on from a {@code catch (Throwable t)}.
 */
public final class Refusal extends Error {
    private static final long serialVersionUID = 1;

    private final boolean onlyIfLogged;

    private Refusal(String problem, boolean onlyIfLogged) {
        super(problem);
        this.onlyIfLogged = onlyIfLogged;
    }

    /** Throws a refusal if the calling thread is in an event. Otherwise returns the exception for the caller to throw. */
    public static IllegalStateException of(String problem) {
        return of(problem, false);
    }

    public static IllegalStateException of(String problem, boolean onlyIfLogged) {
        if (Ambient.inSimulation()) {
            throw new Refusal(problem, onlyIfLogged);
        }
        return new IllegalStateException(problem);
    }

    /** Stands first in a handler that could catch a refusal. */
    public static void passOn(Throwable caught) {
        if (caught instanceof Refusal refusal) {
            throw refusal;
        }
    }

    /** Whether the event only stored something that cannot be undone, so that it would run on an engine with no journal. */
    public boolean onlyIfLogged() {
        return onlyIfLogged;
    }
}
