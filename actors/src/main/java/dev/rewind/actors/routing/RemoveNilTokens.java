package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;

/** Passes on every token but nil. */
public final class RemoveNilTokens extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");

    @Override
    public void fire() {
        Token token = input.take();
        if (!token.isNil()) {
            output.send(token);
        }
    }
}
