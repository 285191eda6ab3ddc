package dev.rewind.actors.internal;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A source with a stop time. */
public abstract class TimedSource extends Source {
    private final Parameter stopTime = parameter("stopTime", "Infinity", Type.DOUBLE);
    private final Parameter stopTimeIsLocal = parameter("stopTimeIsLocal", "false", Type.BOOLEAN);

    protected TimedSource(Type type) {
        super(type);
    }

    @Override
    public void initialize() {
        fireAt(stopTick());
    }

    @Override
    public void changed(Parameter parameter) {
        if (parameter.equals(stopTime)) {
            fireAt(stopTick());
        }
    }

    private long stopTick() {
        return context().horizon(stopTime.doubleValue());
    }

    /** Negative before the stop time, 0 at it, and positive after it. */
    protected final int compareToStop() {
        return Long.compare(stopTimeIsLocal.booleanValue() ? now() : context().globalNow(), stopTick());
    }

    /** Retires if the stop time has come, and tells whether it has not. */
    protected final boolean isBeforeStop() {
        boolean before = compareToStop() < 0;
        if (!before) {
            retire();
        }
        return before;
    }
}
