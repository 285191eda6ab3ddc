package dev.rewind.engine;

import dev.rewind.engine.internal.wire.Network;
import dev.rewind.engine.internal.wire.Networked;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a simulation. Every engine gives the same result. */
public final class Engine extends Networked {
    /** The ways to run. */
    public enum Kind {
        /** One thread, and no rollback. */
        SEQUENTIAL,
        /** Time Warp on threads. */
        OPTIMISTIC,
        /** One thread, checking that each event can be undone and repeated. */
        VERIFY
    }

    private static final int MOST_THREADS = 1024;

    private final Kind kind;
    private final int threads;
    private final OptionalLong stress;
    private final Consumer<? super Progress> watcher;
    private final @Nullable Network network;

    private Engine(Kind kind, int threads, OptionalLong stress) {
        this(kind, threads, stress, progress -> {}, null);
    }

    private Engine(
            Kind kind,
            int threads,
            OptionalLong stress,
            Consumer<? super Progress> watcher,
            @Nullable Network network) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        this.kind = kind;
        this.threads = threads;
        this.stress = stress;
        this.watcher = watcher;
        this.network = network;
    }

    /** Handles the events one by one on the calling thread. It also runs classes that were not transformed. */
    public static Engine sequential() {
        return new Engine(Kind.SEQUENTIAL, 1, OptionalLong.empty());
    }

    /** Handles events on every core without waiting to know that it is safe, and undoes those that were not. */
    public static Engine optimistic() {
        return optimistic(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
    }

    /** As {@link #optimistic()}, on at most this many threads. It uses fewer while more do not pay. */
    public static Engine optimistic(int threads) {
        return new Engine(Kind.OPTIMISTIC, threads, OptionalLong.empty());
    }

    /**
     * An optimistic engine for tests: it scatters the processes over all the threads, keeps them there, and delays
     * messages at random to force rollbacks.
     */
    public static Engine stressed(int threads, long seed) {
        return new Engine(Kind.OPTIMISTIC, threads, OptionalLong.of(seed));
    }

    /**
     * Runs each event, undoes it, compares the state with what it was, runs it again, and compares what it sent. A
     * difference fails the run, and names the process and the path to the field.
     */
    public static Engine verifying() {
        return new Engine(Kind.VERIFY, 1, OptionalLong.empty());
    }

    /**
     * This engine, telling a listener how far each run has come, about ten times a second, on the thread that called
     * {@code run}. The counts may lag a little. The listener must not touch the processes.
     */
    public Engine onProgress(Consumer<? super Progress> listener) {
        return new Engine(kind, threads, stress, listener, network);
    }

    /**
     * For Rewind itself.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method; Error Prone does not know that.
    protected Engine on(Network nodes) {
        if (kind != Kind.OPTIMISTIC) {
            throw new IllegalArgumentException(
                    "only the optimistic engine runs on several nodes, not the " + this + " one");
        }
        return new Engine(kind, threads, stress, watcher, nodes);
    }

    /**
     * For Rewind itself.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method; Error Prone does not know that.
    protected @Nullable Network network() {
        return network;
    }

    /**
     * For Rewind itself.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method; Error Prone does not know that.
    protected Consumer<? super Progress> listener() {
        return watcher;
    }

    /** Which way it runs. */
    public Kind kind() {
        return kind;
    }

    /** The most threads that it uses. */
    public int threads() {
        return threads;
    }

    /** The seed of a {@linkplain #stressed stressed} engine. */
    public OptionalLong stress() {
        return stress;
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
