package dev.rewind.actors.switches;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Takes a token from every channel, and forwards that of the channel that {@code select} last named; 0 at first. */
public final class Multiplexor extends Actor {
    private final Input input = input("input").multiport();
    private final Input select = input("select", Type.INT);
    private final Output output = output("output");
    private int channel;

    @Override
    public void initialize() {
        channel = 0;
    }

    @Override
    public void fire() {
        if (select.hasToken()) {
            channel = select.take().intValue();
        }
        if (channel < 0 || channel >= input.width()) {
            throw new ModelException("channel " + channel + " was selected, but the input has " + input.width());
        }
        Token chosen = input.peek(channel);
        input.takeAny();
        if (chosen != null) {
            output.send(chosen);
        }
    }
}
