package dev.rewind.actors.synchronous;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** The Sampler of Ptolemy II's general library. If {@code trigger} is present, it copies the channels that are present. It remembers nothing. */
public final class Gate extends Actor {

    private final Input input = input("input").multiport();
    private final Input trigger = input("trigger").multiport().takesAnything();
    private final Output output = output("output").asWideAs(input);

    @Override
    public void inferTypes() {
        output.atLeast(input.type());
    }

    @Override
    public void fire() {
        if (trigger.takeAny()) {
            Channels.forward(input, output);
        } else {
            input.takeAny();
        }
    }
}
