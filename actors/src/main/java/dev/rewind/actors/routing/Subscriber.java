package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;

/** Sends what the Publisher of the same {@code channel} is given. */
public final class Subscriber extends Actor {
    private final Parameter channel = stringParameter("channel", "channel1");
    private final Input input = input("input").multiport().subscribe(channel);
    private final Output output = output("output").asWideAs(input);

    @Override
    public void fire() {
        Channels.forward(input, output);
    }
}
