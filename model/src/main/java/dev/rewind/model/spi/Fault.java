package dev.rewind.model.spi;

import dev.rewind.engine.Explanation;
import dev.rewind.model.ModelException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault whose message already has its place. */
public final class Fault extends ModelException {
    private static final long serialVersionUID = 1L;

    private @Nullable String culprit;
    private @Nullable String reason;
    private transient @Nullable Explanation explanation;

    /** Notes the events that led to it. */
    public void explainWith(Explanation events) {
        explanation = events;
    }

    @Override
    public Optional<Explanation> explanation() {
        return Optional.ofNullable(explanation);
    }
    /** Notes the full name of the object at fault, and the cause without its place. */
    Fault of(String name, String cause) {
        culprit = name;
        reason = cause;
        return this;
    }
    /** The cause and then the object at fault, as guards see them in {@code errorMessage}. */
    public String forGuards() {
        return reason == null ? String.valueOf(getMessage()) : reason + "\n  in " + culprit;
    }
    /** A fault whose message is one or more complete lines. */
    public Fault(String lines) {
        super(lines);
    }

    /** A fault that another exception led to. */
    public Fault(String lines, Throwable cause) {
        super(lines, cause);
    }
}
