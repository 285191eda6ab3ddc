package dev.rewind.model.internal.directors.sdf;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.parameters.Variable;

/** Synchronous dataflow: each iteration follows a schedule. */
public final class DataflowDirector extends LocalDirector {
    private final Variable iterations;
    private final Variable period;
    private final boolean ratesMayChange;

    /** Whether iterations is AUTO: one at the top, and no limit inside a composite. */
    private final boolean automatic;

    public DataflowDirector(Level level, TimeScale scale) {
        super(level, scale);
        iterations = level.settings.get("iterations");
        automatic = iterations.text().strip().equals("AUTO");
        period = level.settings.get("period");
        if (Double.isInfinite(period.doubleValue())) {
            throw period.node().fault("it must be finite; 0 means that time stands still");
        }
        ratesMayChange = hasChangeableParameter(level);
        Schedule first = Scheduler.schedule(level, false);
        progress.follow(first);
        for (OutputPort entry : level.entries) {
            requireNonNull(entry.entrance).rate(() -> rateOf(entry));
        }
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            container()
                    .outputs
                    .get(i)
                    .rate(() -> rateOf(exit))
                    .initialTokens(() -> first.initialExits().getOrDefault(exit, 0));
        }
    }

    private static boolean hasChangeableParameter(Level level) {
        return level.members.stream()
                .anyMatch(member -> member.hasChangeableParameter()
                        || (member.actor() instanceof Composite inner && hasChangeableParameter(inner.inside())));
    }

    private int rateOf(ActorPort port) {
        return schedule().boundaryRates().getOrDefault(port, 0);
    }

    private Schedule schedule() {
        Schedule schedule = (Schedule) requireNonNull(progress.plan());
        if (ratesMayChange && !Scheduler.rates(level).equals(schedule.rates())) {
            if (!level.settings.get("allowRateChanges").booleanValue()) {
                throw level.settings.node.fault(
                        "the rate of a port has changed during the run; set allowRateChanges to allow that");
            }
            schedule = Scheduler.schedule(level, true);
            progress.follow(schedule);
        }
        return schedule;
    }

    @Override
    public long now() {
        return isTop() ? progress.now() : outer().now();
    }

    /** At the top, every firing counts as a discrete event. */
    @Override
    public int microstep() {
        return isTop() ? 1 : outer().microstep();
    }

    @Override
    public boolean hasMicrosteps() {
        return false;
    }

    @Override
    public void fireAt(Member member, long time) {
        if (!isTop()) {
            container().fireAt(time);
        }
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        return Sink.into(input.receiver(channel));
    }

    @Override
    public void initialize(long start) {
        progress.moveTo(start, 0);
        initializeMembers();
        if (!isTop() && period.doubleValue() > 0) {
            container().fireAt(start);
        }
    }

    @Override
    public long nextTime() {
        return progress.now();
    }

    @Override
    public void iterate() {
        run(schedule());
        progress.moveTo(scale.after(progress.now(), period.doubleValue()), 0);
    }

    @Override
    public boolean ready() {
        if (period.doubleValue() > 0) {
            while (progress.now() < outer().now()) {
                awaitNextPeriod();
            }
            if (progress.now() > outer().now()) {
                return false;
            }
        }
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < Math.min(outside.width(), entry.width()); channel++) {
                if (outside.isConnected() && entry.isConnected() && outside.waiting(channel) < rateOf(entry)) {
                    if (period.doubleValue() > 0) {
                        container().fireAt(scale.after(progress.now(), period.doubleValue()));
                    }
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void fire() {
        Schedule schedule = schedule();
        level.entries.forEach(
                entry -> transferIn(entry, schedule.boundaryRates().getOrDefault(entry, 0)));
        run(schedule);
        if (period.doubleValue() > 0) {
            awaitNextPeriod();
        }
    }

    private void awaitNextPeriod() {
        progress.moveTo(Math.max(scale.after(progress.now(), period.doubleValue()), progress.now() + 1), 0);
        if (progress.now() > outer().now()) {
            container().fireAt(progress.now());
        }
    }

    private int limit() {
        return automatic && isTop() ? 1 : iterations.intValue();
    }

    private void run(Schedule schedule) {
        for (Schedule.Run run : schedule.runs()) {
            Member member = run.member();
            boolean complete = member.iterate(run.firings()) == run.firings();
            if (member.isRetired()) {
                progress.finish();
            } else if (!complete && !progress.isFinished()) {
                throw member.node.fault(
                        "it was not ready when its turn came: an input lacks the tokens that the rates promise");
            }
        }
        if (progress.count() == limit() || (level.members.isEmpty() && isTop())) {
            progress.finish();
        }
    }
}
