package dev.rewind.model.internal.directors.modal;

/** An expression has reached an input that has no value now. It is frequent, so it has no stack trace. */
final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;
    /** Whether the input is unknown, and not absent. */
    final boolean unknown;

    Undefined(String name, boolean unknown) {
        super("the input " + name + " has no value, as it is " + (unknown ? "unknown" : "absent"), null, false, false);
        this.unknown = unknown;
    }
}
