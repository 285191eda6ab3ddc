package dev.rewind.model.internal.directors;

import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.parameters.Variable;

/** A director that has no events, and whose iterations lie a {@code period} apart if that is not 0. */
public abstract class PeriodicDirector extends LocalDirector {
    private final Variable period;

    protected PeriodicDirector(Level level, Environment environment) {
        super(level, environment);
        period = level.settings.get("period");
        if (Double.isInfinite(period.doubleValue())) {
            throw period.node().fault("it must be finite; 0 means that time stands still");
        }
    }

    protected final boolean hasPeriod() {
        return period.doubleValue() > 0;
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        initializeMembers();
        if (!isTop() && hasPeriod()) {
            request(start);
        }
    }

    @Override
    public void resume() {
        super.resume();
        if (hasPeriod()) {
            request(progress.now());
        }
    }
    /** Inside a composite: whether an iteration is due now. */
    @Override
    public boolean ready() {
        if (!hasPeriod()) {
            return true;
        }
        while (progress.now() < outerNow()) {
            awaitNextPeriod();
        }
        return progress.now() == outerNow()
                && (!outer().hasMicrosteps() || outer().microstep() >= semantics.firstMicrostep());
    }
    /** Inside a composite: the iteration that is due lacks its inputs, and may get them still. */
    protected final void expectNextPeriod() {
        if (hasPeriod()) {
            request(scale.after(progress.now(), period.doubleValue()));
        }
    }
    /** Moves on to the time of the next iteration. */
    protected final void awaitNextPeriod() {
        if (isTop()) {
            progress.moveTo(scale.after(progress.now(), period.doubleValue()), 0);
        } else if (hasPeriod()) {
            progress.moveTo(Math.max(scale.after(progress.now(), period.doubleValue()), progress.now() + 1), 0);
            if (progress.now() > outerNow()) {
                request(progress.now());
            }
        }
    }
}
