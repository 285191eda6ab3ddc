package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the element of an array at {@code index}. */
public final class ArrayElement extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter index = parameter("index", "0", Type.INT).withPort();

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    @Override
    public void fire() {
        output.send(input.take().get(index.intValue()));
    }
}
