package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Source;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the seconds since the run began, and passes its triggers on. A model with one runs on one worker, and gives other values each time. */
public final class WallClockTime extends Source {

    private final Output passThrough = output("passThrough").asWideAs(trigger);

    public WallClockTime() {
        super(Type.DOUBLE);
        context().wallClock();
    }

    @Override
    public void inferTypes() {
        passThrough.atLeast(trigger.type());
    }

    @Override
    public void fire() {
        produce();
        Channels.forward(trigger, passThrough);
    }

    @Override
    protected void produce() {
        output.send(context().wallClock());
    }
}
