package dev.rewind.runtime.internal.calls;

import dev.rewind.runtime.internal.Ambient;

/** The JDK's methods that print without being given a stream. */
public final class OutputCalls {
    private OutputCalls() {}

    @Replaces(Throwable.class)
    @SuppressWarnings("CatchAndPrintStackTrace")
    public static void printStackTrace(Throwable failure) {
        if (Ambient.inSimulation()) {
            failure.printStackTrace(Ambient.err());
        } else {
            failure.printStackTrace();
        }
    }
}
