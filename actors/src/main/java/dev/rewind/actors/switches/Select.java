package dev.rewind.actors.switches;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Forwards a token from the channel that {@code control} last named, 0 at first. Other channels keep theirs. */
public final class Select extends Actor {
    private final Input input = input("input").multiport();
    private final Input control = input("control", Type.INT);
    private final Output output = output("output");
    private int channel;

    @Override
    public void initialize() {
        channel = 0;
    }

    @Override
    public boolean ready() {
        if (control.hasToken()) {
            channel = control.take().intValue();
        }
        return input.hasToken(channel);
    }

    @Override
    public void fire() {
        output.send(input.take(channel));
    }
}
