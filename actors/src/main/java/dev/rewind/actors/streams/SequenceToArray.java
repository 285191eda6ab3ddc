package dev.rewind.actors.streams;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Gathers {@code arrayLength} tokens into an array, and sends it on every channel. */
public final class SequenceToArray extends Actor {
    private final Parameter arrayLength =
            parameter("arrayLength", "1", Type.INT).nonNegative().withManualPort();
    private final Input input = input("input").rate(arrayLength::intValue);
    private final Output output = output("output").rate(() -> 1).multiport();

    @Override
    public void inferTypes() {
        output.atLeast(Type.arrayOf(input.type(), arrayLength.port().isConnected() ? -1 : arrayLength.intValue()));
    }

    @Override
    public boolean ready() {
        arrayLength.update();
        return super.ready();
    }

    @Override
    public void fire() {
        output.send(Channels.takeArray(input, arrayLength.intValue()));
    }
}
