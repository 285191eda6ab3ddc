package dev.rewind.actors.arrays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** When every channel has a token, sends them as an array. */
public final class ElementsToArray extends Actor {
    private final Input input = input("input").multiport().rate(1);
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(Type.arrayOf(input.type(), input.width()));
    }

    @Override
    public void fire() {
        output.send(Token.array(Type.NIL, input.width(), input::take));
    }
}
