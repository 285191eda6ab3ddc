package dev.rewind.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model failed, or an engine refused it. The message names the process; the cause is what the model threw, if it did. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Explanation explanation;

    /** A failure with this message and cause. */
    public SimulationException(String message, @Nullable Throwable cause) {
        this(message, cause, null);
    }

    /** A failure of an event, with the events that led to it if they are known. */
    public SimulationException(String message, @Nullable Throwable cause, @Nullable Explanation explanation) {
        super(message, cause);
        this.explanation = explanation;
    }

    /** The event that failed and those that led to it, if a replay has found them. The message then ends with them. */
    public Optional<Explanation> explanation() {
        return Optional.ofNullable(explanation);
    }
}
