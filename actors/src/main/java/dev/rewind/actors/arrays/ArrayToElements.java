package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;

/** Sends each element of an array on the channel of its index, as far as both go. */
public final class ArrayToElements extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output").multiport();

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    @Override
    public void fire() {
        Token array = input.take();
        for (int i = 0; i < array.length(); i++) {
            output.send(i, array.get(i));
        }
    }
}
