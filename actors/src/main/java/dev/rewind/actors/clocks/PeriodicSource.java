package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.TimedSource;
import dev.rewind.actors.internal.Timetable;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A source that goes round a cycle of offsets and values. */
abstract class PeriodicSource extends TimedSource {
    final Parameter period;
    final Parameter offsets;
    final Parameter values;
    long cycleStart;
    int phase;
    boolean running = true;
    boolean triggered = true;

    PeriodicSource(String defaultPeriod, String defaultOffsets, String defaultValues) {
        super(Type.UNKNOWN);
        period = parameter("period", defaultPeriod, Type.DOUBLE).positive().withPort();
        offsets = parameter("offsets", defaultOffsets, Type.arrayOf(Type.DOUBLE));
        values = parameter("values", defaultValues);
        parameter("UNBOUNDED", "-1", Type.INT);
    }

    @Override
    public void prepare() {
        ArrayParameter.check("values", values);
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    public void initialize() {
        triggered = true;
        super.initialize();
        restart();
        if (running) {
            fireAt(due());
        }
    }

    @Override
    public void changed(Parameter parameter) {
        super.changed(parameter);
        if (parameter.equals(offsets)) {
            restart();
            fireAt(due());
        }
    }

    void restart() {
        Timetable.check("offsets", offsets.value(), values.value());
        cycleStart = now();
        phase = 0;
    }

    /** The time of the next output. */
    final long due() {
        return after(cycleStart, offsets.value().get(phase).doubleValue());
    }

    /** Moves on to the next offset, and tells whether that begins a new cycle. */
    final boolean advance() {
        double offset = offsets.value().get(phase).doubleValue();
        if (offset > period.doubleValue() || ticks(period.doubleValue()) == 0) {
            throw new ModelException(
                    "the period, " + period.value() + ", is below the offset " + offset + " or the time resolution");
        }
        if (++phase < offsets.value().length()) {
            return false;
        }
        phase = 0;
        cycleStart = after(cycleStart, period.doubleValue());
        return true;
    }
}
