package dev.rewind.actors.control;

/** On a true token, hands {@code message} to the error transitions of the modal models around it. If none is taken, the run fails. */
public final class ThrowModelError extends ThrowException {
    public ThrowModelError() {
        super("A model error.");
    }

    @Override
    void strike() {
        context().modelError(message.stringValue());
    }
}
