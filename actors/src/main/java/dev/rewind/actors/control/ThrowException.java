package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Fails the run with {@code message} on a true token. In version 11 it fails in the firing, where an error transition can catch it, unless {@code throwInPostfire}. */
public class ThrowException extends Actor {

    private final Input input = input("input", Type.BOOLEAN).multiport();
    final Parameter throwInPostfire = parameter("throwInPostfire", "false", Type.BOOLEAN);
    final Parameter message;
    private final boolean alwaysAtCommit = context().ptolemy() == PtolemyVersion.V8;

    public ThrowException() {
        this("Model triggered an exception.");
    }

    ThrowException(String byDefault) {
        message = textParameter("message", byDefault);
    }

    void strike() {
        throw new ModelException(message.stringValue());
    }

    @Override
    public void fire() {
        if (!alwaysAtCommit && !throwInPostfire.booleanValue() && input.takeAnyTrue()) {
            strike();
        }
    }

    @Override
    public void commit() {
        if (input.takeAnyTrue()) {
            strike();
        }
    }
}
