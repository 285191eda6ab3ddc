package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the length of an array. */
public final class ArrayLength extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output", Type.INT);

    @Override
    public void inferTypes() {
        Channels.elementType(input);
    }

    @Override
    public void fire() {
        output.send(input.take().length());
    }
}
