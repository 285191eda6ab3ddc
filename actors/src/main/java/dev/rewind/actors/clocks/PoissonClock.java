package dev.rewind.actors.clocks;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends {@code values} in rotation, at exponentially distributed intervals. A trigger causes an output at once. */
public final class PoissonClock extends RandomSource {
    private final Parameter meanTime = parameter("meanTime", "1.0", Type.DOUBLE).positive();
    private final Parameter values = parameter("values", "{1, 0}");
    private final Parameter fireAtStart = parameter("fireAtStart", "true", Type.BOOLEAN);
    private final Parameter stopTime = parameter("stopTime", "Infinity", Type.DOUBLE);
    private final int firstMicrostep = context().ptolemy() == PtolemyVersion.V11 ? 1 : 0;
    private long due;
    private int next;

    public PoissonClock() {
        super(Type.UNKNOWN);
    }

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("values", values);
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    public void initialize() {
        next = 0;
        super.initialize();
        due = fireAtStart.booleanValue() ? now() : after(gap());
        fireAt(due);
    }

    @Override
    public boolean ready() {
        if (trigger.hasTokenOnAny() || now() < due) {
            return trigger.hasTokenOnAny();
        }
        if (microstep() < firstMicrostep) {
            fireAt(now());
        }
        return microstep() >= firstMicrostep;
    }

    @Override
    protected void produce() {
        if (time() > stopTime.doubleValue()) {
            retire();
            return;
        }
        Token all = values.value();
        int index = next < all.length() ? next : 0;
        output.send(all.get(index));
        next = index + 1;
        due = after(gap());
        fireAt(due);
    }

    private double gap() {
        if (meanTime.doubleValue() < timeOf(1) / 2) {
            throw new ModelException("meanTime is below the time resolution; choose a finer timeResolution");
        }
        return -Math.log(1 - random.nextDouble()) * meanTime.doubleValue();
    }
}
