package dev.rewind.actors.clocks;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code value} at {@code time}; never, if that is negative. */
public final class SingleEvent extends Actor {
    private final Output output = output("output");
    private final Parameter time = parameter("time", "0.0", Type.DOUBLE);
    private final Parameter value = parameter("value", "true");

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    public void initialize() {
        if (time.doubleValue() >= 0 && ticks(time.doubleValue()) >= now()) {
            fireAt(ticks(time.doubleValue()));
        }
    }

    @Override
    public void fire() {
        if (now() == ticks(time.doubleValue())) {
            output.send(value.value());
        }
    }
}
