package dev.rewind.model.internal.directors.sdf;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.PeriodicDirector;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;

/** Synchronous dataflow: each iteration follows a schedule. */
public final class DataflowDirector extends PeriodicDirector {

    private final boolean ratesMayChange;

    public DataflowDirector(Level level, Environment environment) {
        super(level, environment);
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
    public boolean hasMicrosteps() {
        return false;
    }

    @Override
    public boolean ready() {
        if (!super.ready()) {
            return false;
        }
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < Math.min(outside.width(), entry.width()); channel++) {
                if (outside.isConnected() && entry.isConnected() && !outside.holds(channel, rateOf(entry))) {
                    expectNextPeriod();
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void fire() {
        Schedule schedule = schedule();
        for (OutputPort entry : level.entries) {
            transferIn(entry, schedule.boundaryRates().getOrDefault(entry, 0));
        }
        run(schedule);
        awaitNextPeriod();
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
        countIteration();
    }
}
