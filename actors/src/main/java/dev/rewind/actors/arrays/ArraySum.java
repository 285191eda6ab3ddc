package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;

/** Sends the sum of the elements of an array; nothing for an empty one. */
public class ArraySum extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    Token result(Token sum, int length) {
        return sum;
    }

    @Override
    public void fire() {
        Token array = input.take();
        if (array.length() > 0) {
            Token sum = array.get(0);
            for (int i = 1; i < array.length(); i++) {
                sum = sum.add(array.get(i));
            }
            output.send(result(sum, array.length()));
        }
    }
}
