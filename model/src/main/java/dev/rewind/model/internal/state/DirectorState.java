package dev.rewind.model.internal.state;

import dev.rewind.runtime.Untracked;
import org.jspecify.annotations.Nullable;

/** How far a director has come. Each uses the fields that it needs. */
public final class DirectorState {
    private long now;
    private int microstep;
    private long iterations;
    private boolean finished;
    private long requested = Long.MIN_VALUE;
    private int requestedMicrostep;
    private double step;
    private @Nullable Plan plan;

    /** Something immutable that a director has worked out, and may replace. */
    @Untracked
    public interface Plan {}

    public long now() {
        return now;
    }

    public int microstep() {
        return microstep;
    }

    public void moveTo(long time, int index) {
        now = time;
        microstep = index;
    }

    public long iterations() {
        return iterations;
    }

    /** Counts an iteration or an event, and returns the count. */
    public long count() {
        return ++iterations;
    }

    public boolean isFinished() {
        return finished;
    }

    public void finish() {
        finished = true;
    }

    /** The time at which the director last asked its container to be fired. */
    public long requested() {
        return requested;
    }

    public int requestedMicrostep() {
        return requestedMicrostep;
    }

    public void request(long time) {
        requested = time;
    }

    public void request(long time, int index) {
        requested = time;
        requestedMicrostep = index;
    }
    /** Goes back to the beginning, at a time. */
    public void restart(long time) {
        moveTo(time, 0);
        iterations = 0;
        finished = false;
        requested = Long.MIN_VALUE;
        step = 0;
    }

    /** The size of the solver's present or next step. */
    public double step() {
        return step;
    }

    public void stepBy(double size) {
        step = size;
    }

    public @Nullable Plan plan() {
        return plan;
    }

    public void follow(Plan newPlan) {
        plan = newPlan;
    }
}
