package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the printed form of its input, or {@code absent}. */
public final class TokenToExpression extends Actor {
    private final Input input = input("input");
    private final Output output = output("output", Type.STRING);

    @Override
    public void fire() {
        output.send(Token.of(input.hasToken() ? input.take().toString() : "absent"));
    }
}
