package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Fails the run with {@code message} on a true token. */
public final class ThrowException extends Actor {
    private final Input input = input("input", Type.BOOLEAN).multiport();
    private final Parameter message = textParameter("message", "Model triggered an exception.");

    @Override
    public void fire() {}

    @Override
    public void commit() {
        if (input.takeAnyTrue()) {
            throw new ModelException(message.stringValue());
        }
    }
}
