package dev.rewind.model.internal.directors.continuous;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.TimeScale;

/** Continuous inside Continuous. It uses the solver, step and round of the outermost, and has a clock, breakpoints and microsteps of its own. */
public final class FollowingDirector extends SteppedDirector {
    /** Whether being suspended adds a breakpoint, as being resumed does. */
    private final boolean breaksOnSuspension;

    public FollowingDirector(Level level, Environment environment) {
        super(level, environment);
        breaksOnSuspension = !semantics.nestedContinuous();
    }

    @Override
    public int microstep() {
        return !isInitializing() && stepSize() > 0 && outer().microstep() == 0 ? 0 : progress.microstep();
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        super.fireAt(member, time, microstep);
        if (hasFired() && isWithinStep()) {
            request(Math.max(time, now()), 0);
        } else if (!hasFired() && !isInitializing()) {
            requestBreakpoint();
        }
    }

    @Override
    public void beginIteration() {
        super.beginIteration();
        round.clear();
    }

    @Override
    public void fire() {
        round.readInputs();
        round.converge();
    }

    @Override
    public void transferOut() {
        if (hasFired()) {
            round.writeOutputs();
        }
    }

    @Override
    public void commit() {
        round.commit(semantics.everyInputResolves());
        if (stepSize() == 0) {
            dropReachedBreakpoint();
        }
        progress.moveTo(now(), stepSize() == 0 ? progress.microstep() + 1 : semantics.firstMicrostep());
        while (breakpoints.nextTime() < now()) {
            dropReachedBreakpoint();
        }
        if (now() >= stopTime && breakpoints.nextTime() > now()) {
            progress.finish();
        } else {
            requestBreakpoint();
        }
    }

    private void requestBreakpoint() {
        long next = breakpoints.nextTime();
        if (next <= now()) {
            request(now(), 0);
        } else if (next != TimeScale.NEVER && toOuter(next) != progress.requested()) {
            progress.request(toOuter(next));
            request(next, 0);
        }
    }

    @Override
    public double suggestedStep() {
        return maxStep();
    }
    /** It is asked whether it is ready in every round, so it loses no time when it is preempted. */
    @Override
    public void suspend() {
        readClock();
        super.suspend();
        if (breaksOnSuspension) {
            breakAt(now(), progress.microstep() + 1);
        }
    }

    @Override
    public void resume() {
        breakAt(now(), progress.microstep() + 1);
        super.resume();
    }
}
