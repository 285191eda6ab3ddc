package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;

/** Sends its input to every Subscriber of the same {@code channel} under the same director. */
public final class Publisher extends Actor {
    private final Parameter channel = stringParameter("channel", "");
    private final Input input = input("input").multiport();
    private final Output output = output("output").asWideAs(input).publish(channel);

    @Override
    public void fire() {
        Channels.forward(input, output);
    }
}
