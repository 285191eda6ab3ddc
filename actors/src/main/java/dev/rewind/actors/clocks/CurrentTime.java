package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.TimedSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Sends the current time, once for each trigger. That is the outermost director's time, unless {@code useLocalTime}. */
public final class CurrentTime extends TimedSource {
    private final Parameter useLocalTime =
            parameter("useLocalTime", String.valueOf(context().ptolemy() == PtolemyVersion.V11), Type.BOOLEAN);

    public CurrentTime() {
        super(Type.DOUBLE);
    }

    @Override
    public boolean ready() {
        return isBeforeStop() && super.ready();
    }

    @Override
    public void fire() {
        if (!trigger.isConnected()) {
            produce();
        }
        for (int channel = 0; channel < trigger.width(); channel++) {
            if (trigger.hasToken(channel)) {
                trigger.take(channel);
                produce();
            }
        }
    }

    @Override
    protected void produce() {
        output.send(timeOf(useLocalTime.booleanValue() ? now() : context().globalNow()));
    }
}
