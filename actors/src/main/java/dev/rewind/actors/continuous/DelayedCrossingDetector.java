package dev.rewind.actors.continuous;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** The LevelCrossingDetector of version 11. It always sends {@code value} one microstep after {@code trigger} has crossed {@code level}, and so may be in a loop. */
public final class DelayedCrossingDetector extends ContinuousActor {

    private final Input trigger = input("trigger", Type.DOUBLE);
    private final Output output = output("output").independentOf(trigger);
    private final Parameter level = parameter("level", "0.0", Type.DOUBLE);
    private final Parameter value = parameter("value", "level");
    private final Parameter direction = stringParameter("direction", "both").oneOf("both", "rising", "falling");
    private final Parameter errorTolerance =
            parameter("errorTolerance", "1e-4", Type.DOUBLE).positive();
    private double previous = Double.NaN;
    private boolean owed;
    /** Whether some round since the last commit has come to the level. As in Ptolemy II, a round that is undone counts too. */
    private boolean reached;

    public DelayedCrossingDetector() {
        context().beNonStrict();
        context().observeTrials();
    }

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    public void initialize() {
        previous = Double.NaN;
        owed = false;
        reached = false;
    }

    @Override
    public void fire() {
        Channels.sendOrAbsent(owed ? value.value() : null, output);
        reached |= crosses()
                && Math.abs(VectorSystem.level(trigger, 0) - level.doubleValue()) < errorTolerance.doubleValue();
    }

    private boolean crosses() {
        Token current = trigger.peek(0);
        return current != null
                && LevelCrossingDetector.crosses(
                        previous, current.doubleValue(), level.doubleValue(), direction.stringValue());
    }

    @Override
    public double acceptableStep(double step) {
        double current = VectorSystem.level(trigger, 0);
        double tolerance = errorTolerance.doubleValue();
        return crosses() && Math.abs(current - level.doubleValue()) >= tolerance
                ? step * (Math.abs(previous - level.doubleValue()) + tolerance / 2) / Math.abs(current - previous)
                : step;
    }

    @Override
    public void commit() {
        boolean sent = owed;
        owed = reached || crosses();
        reached = false;
        if (owed || sent) {
            fireAt(now());
        }
        if (trigger.hasToken()) {
            previous = trigger.take().doubleValue();
        }
    }
}
