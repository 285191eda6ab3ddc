package dev.rewind.actors.matrices;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the element of an array at {@code x} times {@code xOffset} plus {@code y} times {@code yOffset}. */
public final class ArrayElementAsMatrix extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter x = parameter("x", "0", Type.INT).nonNegative().withPort();
    private final Parameter y = parameter("y", "0", Type.INT).nonNegative().withPort();
    private final Parameter xOffset =
            parameter("xOffset", "1", Type.INT).nonNegative().withPort();
    private final Parameter yOffset =
            parameter("yOffset", "1", Type.INT).nonNegative().withPort();

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    @Override
    public void fire() {
        output.send(input.take()
                .get(Sizes.bounded(
                        "the index",
                        (long) x.intValue() * xOffset.intValue() + (long) y.intValue() * yOffset.intValue())));
    }
}
