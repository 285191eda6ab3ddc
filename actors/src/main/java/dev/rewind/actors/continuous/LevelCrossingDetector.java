package dev.rewind.actors.continuous;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code value} as an event when {@code trigger} crosses {@code level}. It has steps redone until one ends within {@code errorTolerance} of the level. */
public final class LevelCrossingDetector extends ContinuousActor {
    private final Input trigger = input("trigger", Type.DOUBLE);
    private final Output output = output("output");
    private final Parameter level = parameter("level", "0.0", Type.DOUBLE);
    private final Parameter value = parameter("value", "level").formerly("defaultEventValue");
    private final Parameter direction = stringParameter("direction", "both").oneOf("both", "rising", "falling");
    private final Parameter errorTolerance =
            parameter("errorTolerance", "1e-4", Type.DOUBLE).positive();
    private double previous = Double.NaN;
    private double fractionToLevel = 1;
    private boolean owed;

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    public void initialize() {
        previous = Double.NaN;
        owed = false;
    }

    @Override
    public void fire() {
        boolean send = owed && microstep() > 0;
        owed &= !send;
        fractionToLevel = 1;
        if (trigger.hasToken()) {
            double current = trigger.take().doubleValue();
            if (crosses(previous, current, level.doubleValue(), direction.stringValue())) {
                if (stepSize() > 0 && Math.abs(current - level.doubleValue()) >= errorTolerance.doubleValue()) {
                    fractionToLevel = (Math.abs(previous - level.doubleValue()) + errorTolerance.doubleValue() / 2)
                            / Math.abs(current - previous);
                } else if (stepSize() > 0 || microstep() == 0) {
                    owed = true;
                    fireAt(now());
                } else {
                    send = true;
                }
            }
            previous = current;
        }
        if (send) {
            output.send(value.value());
        }
    }

    static boolean crosses(double previous, double current, double at, String direction) {
        return (previous < at && current >= at && !direction.equals("falling"))
                || (previous > at && current <= at && !direction.equals("rising"));
    }

    @Override
    public double acceptableStep(double step) {
        return step * fractionToLevel;
    }
}
