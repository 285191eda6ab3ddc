package dev.rewind.actors.clocks;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** The SingleEvent of version 11. Sends {@code value} once at {@code time}, at microstep 1 or later; never, if that time is negative. */
public final class MicrostepEvent extends Actor {

    private final Output output = output("output");
    private final Parameter time = parameter("time", "0.0", Type.DOUBLE);
    private final Parameter value = parameter("value", "true");
    private boolean sent;

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    public void initialize() {
        sent = false;
        if (time.doubleValue() >= 0 && ticks(time.doubleValue()) >= now()) {
            fireAt(ticks(time.doubleValue()));
        }
    }

    @Override
    public void fire() {
        if (!sent && now() == ticks(time.doubleValue())) {
            if (microstep() == 0) {
                fireAt(now());
            } else {
                output.send(value.value());
                sent = true;
            }
        }
    }
}
