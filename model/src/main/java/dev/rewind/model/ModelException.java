package dev.rewind.model;

import dev.rewind.engine.Explanation;
import java.util.Optional;

/**
 * A fault in a model or in a value. Thrown by an actor, it ends the run, and Rewind puts the file, the line and the
 * actor's name before the message.
 */
public class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault with this cause. */
    public ModelException(String message) {
        super(message);
    }

    /** A fault that another exception led to. */
    public ModelException(String message, Throwable cause) {
        super(message, cause);
    }

    /** If the fault came in a firing: that event and those that led to it, if a replay has found them. */
    public Optional<Explanation> explanation() {
        return Optional.empty();
    }
}
