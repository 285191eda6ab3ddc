package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.TimedSource;
import dev.rewind.model.Type;

/** Sends its director's microstep. */
public final class CurrentMicrostep extends TimedSource {
    public CurrentMicrostep() {
        super(Type.INT);
    }

    @Override
    public boolean ready() {
        return isBeforeStop() && super.ready();
    }

    @Override
    protected void produce() {
        output.send(microstep());
    }
}
