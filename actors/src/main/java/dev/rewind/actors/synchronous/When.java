package dev.rewind.actors.synchronous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Passes on its input if {@code control} is present and true. */
public final class When extends Actor {

    private final Input input = input("input");
    private final Input control = input("control", Type.BOOLEAN);
    private final Output output = output("output");

    @Override
    public void fire() {
        Token token = input.hasToken() ? input.take() : null;
        if (control.takeAnyTrue() && token != null) {
            output.send(token);
        }
    }
}
