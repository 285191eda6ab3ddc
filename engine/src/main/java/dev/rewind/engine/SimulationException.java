package dev.rewind.engine;

import org.jspecify.annotations.Nullable;

/** A model failed, or an engine refused it. The message names the process; the cause is what the model threw, if it did. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A failure with this message and cause. */
    public SimulationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
