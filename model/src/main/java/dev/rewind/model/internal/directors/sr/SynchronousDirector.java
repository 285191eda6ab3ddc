package dev.rewind.model.internal.directors.sr;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.PeriodicDirector;
import dev.rewind.model.internal.directors.fixedpoint.FixedPoint;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;

/** Synchronous reactive: each iteration is a tick, in which the signals reach a fixed point. */
public final class SynchronousDirector extends PeriodicDirector {
    private final FixedPoint fixedPoint;

    private final boolean countsTicks;

    public SynchronousDirector(Level level, Environment environment) {
        super(level, environment);
        fixedPoint = new FixedPoint(this);
        countsTicks = !semantics.sharedMicrosteps();
    }

    @Override
    public int microstep() {
        if (isTop()) {
            return !countsTicks ? 1 : hasPeriod() ? 0 : (int) progress.iterations();
        }
        return countsTicks || outer().hasMicrosteps() ? outer().microstep() : 1;
    }

    @Override
    public boolean hasMicrosteps() {
        return true;
    }

    @Override
    public boolean repeatsFirings() {
        return true;
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        return fixedPoint.sink(input, channel);
    }

    @Override
    public void noteAbsent(OutputPort output, int channel) {
        fixedPoint.noteAbsent(output, channel);
    }

    @Override
    public void fireAt(Member member, long time) {
        if (!hasPeriod()) {
            super.fireAt(member, time);
        }
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        if (!hasPeriod()) {
            super.fireAt(member, time, microstep);
        }
    }

    @Override
    public void initialize(long start) {
        super.initialize(start);
        beginIteration();
        if (!isTop() && !countsTicks && !hasPeriod()) {
            request(start);
        }
    }

    @Override
    public void beginIteration() {
        super.beginIteration();
        fixedPoint.clear();
    }

    @Override
    public void fire() {

        fixedPoint.readInputs();
        fixedPoint.converge();
    }

    @Override
    public void transferOut() {
        if (hasFired()) {
            fixedPoint.writeOutputs();
        }
    }

    @Override
    public void commit() {
        fixedPoint.commit(semantics.everyInputResolves());
        countIteration();
        awaitNextPeriod();
        if (isTop() && level.members.stream().allMatch(Member::isRetired)) {
            progress.finish();
        }
    }
}
