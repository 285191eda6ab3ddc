package dev.rewind.activities.internal;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.Ambient;
import java.util.List;

/** Errors in the use of this module, and the line of the model that they are on. */
@Untracked
public final class Misuse {
    private static final List<String> NOT_THE_MODELS =
            List.of("dev.rewind.activities.", "java.", "org.apache.commons.rng.");

    private Misuse() {}

    /** For an argument that is out of range. */
    public static IllegalArgumentException ofArgument(String problem) {
        return new IllegalArgumentException(placed(problem));
    }

    /** For a call at the wrong moment. */
    public static IllegalStateException ofState(String problem) {
        return new IllegalStateException(placed(problem));
    }

    /** Returns a number that is 0 or more. */
    public static double requireAmount(double value, String what, String of) {
        if (!(value >= 0)) {
            throw ofArgument("[amount] the " + what + " of " + of + " must be 0 or more, not " + value);
        }
        return value;
    }

    /** The engine names the line of what an event throws. */
    private static String placed(String problem) {
        return Ambient.inSimulation() ? problem : line() + ": " + problem;
    }

    /** The innermost line of the model's own source on the calling thread's stack. */
    static String line() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getLineNumber() > 0
                                && NOT_THE_MODELS.stream().noneMatch(frame.getClassName()::startsWith))
                        .findFirst())
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("an unknown line");
    }
}
