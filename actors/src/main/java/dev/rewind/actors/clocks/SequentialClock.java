package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.Timetable;
import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the next of {@code values} at every firing, whatever the time, and asks for a firing at the next offset. */
public final class SequentialClock extends Actor {
    private final Output output = output("output");
    private final Parameter period = parameter("period", "2.0", Type.DOUBLE).positive();
    private final Parameter offsets = parameter("offsets", "{0.0, 1.0}", Type.arrayOf(Type.DOUBLE));
    private final Parameter values = parameter("values", "{1, 0}");
    private long cycleStart;
    private int phase;

    @Override
    public void prepare() {
        ArrayParameter.check("values", values);
        Timetable.check("offsets", offsets.value(), values.value());
        if (offset(offsets.value().length() - 1) >= period.doubleValue()) {
            throw new ModelException("every offset must be below the period");
        }
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    public void initialize() {
        phase = 0;
        cycleStart = now();
        fireAt(after(offset(0)));
    }

    @Override
    public void fire() {
        output.send(values.value().get(phase));
        phase = (phase + 1) % offsets.value().length();
        if (phase == 0) {
            cycleStart = after(cycleStart, period.doubleValue());
        }
        fireAt(after(cycleStart, offset(phase)));
    }

    private double offset(int index) {
        return offsets.value().get(index).doubleValue();
    }
}
