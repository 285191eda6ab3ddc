package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** When every channel has a token, copies each to the output channel of its number. */
public final class Synchronizer extends Actor {

    private final Input input = input("input").multiport().rate(1);
    private final Output output = output("output").asWideAs(input);

    @Override
    public void prepare() {
        Channels.requireEqualWidths(input, output);
    }

    @Override
    public void fire() {
        Channels.forward(input, output);
    }
}
