package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Copies each channel. Ptolemy II first pauses for {@code sleepTime} milliseconds, which changes no value and is left out. */
public final class Sleep extends Actor {

    private final Input input = input("input").multiport();
    private final Output output = output("output").asWideAs(input);

    public Sleep() {
        parameter("sleepTime", "0L", Type.LONG).withPort();
        parameter("defaultSleepTime", "0L", Type.LONG);
    }

    @Override
    public void fire() {
        Channels.forward(input, output);
    }
}
