package dev.rewind.actors.switches;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends its input on the channel that {@code control} last named, 0 at first; nowhere if there is no such channel. */
public final class Switch extends Actor {
    private final Input input = input("input");
    private final Input control = input("control", Type.INT);
    private final Output output = output("output").multiport();
    private int channel;

    @Override
    public void initialize() {
        channel = 0;
    }

    @Override
    public void fire() {
        if (control.hasToken()) {
            channel = control.take().intValue();
        }
        if (input.hasToken()) {
            output.send(channel, input.take());
        }
    }
}
