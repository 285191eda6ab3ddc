package dev.rewind.model.spi;

import dev.rewind.model.ModelException;

/** A fault whose message already has its place. */
public final class Fault extends ModelException {
    private static final long serialVersionUID = 1L;

    /** A fault whose message is one or more complete lines. */
    public Fault(String lines) {
        super(lines);
    }

    /** A fault that another exception led to. */
    public Fault(String lines, Throwable cause) {
        super(lines, cause);
    }
}
