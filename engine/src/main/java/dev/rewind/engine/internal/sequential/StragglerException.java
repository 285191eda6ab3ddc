package dev.rewind.engine.internal.sequential;

/** An event has come for a process that is already past it, and there is no log from which to undo that. */
public final class StragglerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StragglerException() {
        super("an event came after its process had gone past it", null, false, false);
    }
}
