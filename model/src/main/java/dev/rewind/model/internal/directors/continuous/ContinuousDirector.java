package dev.rewind.model.internal.directors.continuous;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.Trials;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.state.Receiver;
import dev.rewind.model.internal.state.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Continuous time. Each round of a step fires the actors as if it were final, and the runtime's rollback undoes all
 * but the last round of an accepted step.
 */
public final class ContinuousDirector extends LocalDirector {

    private final Timeline breakpoints = new Timeline();
    private final Round round;
    private final Integration integration;
    private final List<DirectorSettings> settings = new ArrayList<>();
    private boolean initializing;
    /** While a step is repeated: the outside's time when it was first tried. */
    private long replayedFrom = TimeScale.NEVER;

    public ContinuousDirector(Level level, TimeScale scale, ClassLoader loader) {
        super(level, scale);
        round = new Round(level);
        integration = new Integration(level, loader);
        settings.add(level.settings);
        settings.addAll(level.followers);
        for (DirectorSettings each : settings) {
            if (each.get("maxStepSize").doubleValue() < scale.resolution()) {
                throw each.get("maxStepSize")
                        .node()
                        .fault("it is below the time resolution of " + scale.resolution()
                                + "; choose a finer timeResolution");
            }
        }
        if (level.settings.get("maxIterations").intValue()
                < integration.solver().rounds()) {
            throw level.settings
                    .get("maxIterations")
                    .node()
                    .fault("the solver needs " + integration.solver().rounds() + " rounds for a step");
        }
    }

    @Override
    public List<Object> state() {
        return List.of(progress, breakpoints);
    }

    @Override
    public long now() {
        return progress.now();
    }

    @Override
    public int microstep() {
        return progress.microstep();
    }

    @Override
    public long globalNow() {
        return replayedFrom == TimeScale.NEVER ? super.globalNow() : replayedFrom;
    }

    @Override
    public double stepSize() {
        return progress.step();
    }

    @Override
    public void fireAt(Member member, long time) {
        breakAt(Math.max(time, now()), time > now() || initializing ? 0 : microstep() + 1);
    }

    private void breakAt(long time, int microstep) {
        breakpoints.add(new Timeline.Entry(time, microstep, 0, 0, 0, null));
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Receiver receiver = input.receiver(channel);
        return new Sink() {
            @Override
            public void put(Object item) {
                Object present = receiver.peek();
                if (present == null) {
                    receiver.offer(item);
                } else if (!present.equals(item)) {
                    throw input.node.fault(
                            "a continuous signal has one value at a time, and it got " + present + " and " + item);
                }
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.moveTo(start, 0);
        initializing = true;
        initializeMembers();
        initializing = false;
        integration.allocate();
        round.clear();
        if (stopTime != TimeScale.NEVER) {
            breakAt(stopTime, 0);
        }
        if (!isTop()) {
            container().fireAt(start);
        }
    }

    @Override
    public long nextTime() {
        return now();
    }

    @Override
    public void iterate() {
        iterate(TimeScale.NEVER, false);
    }

    /** One step that ends no later than a limit, and its commit. */
    private void iterate(long limit, boolean withOutside) {
        dropReachedBreakpoint();
        if (progress.step() == 0) {
            round.clear();
            if (withOutside) {
                level.entries.forEach(entry -> transferIn(entry, 1));
            }
            round.fire();
            if (withOutside) {
                transferOut();
            }
        } else {
            solve(limit, null);
        }
        commit();
    }

    private void dropReachedBreakpoint() {
        Timeline.Entry first = breakpoints.first();
        if (first != null && first.isReachedAt(now(), microstep())) {
            // Equal requests are one breakpoint.
            Timeline.Entry dropped = first;
            while (dropped != null) {
                dropped = breakpoints.pollWith(first);
            }
        }
    }

    /** Tries steps until one is accepted, and leaves the model in its last round. Notes the exits of the first round. */
    private void solve(long limit, @Nullable List<Runnable> outputs) {
        Trials trials = (Trials) level.members.get(0).host();
        long start = now();
        long furthest = Math.min(limit, breakpoints.nextTime());
        double step = Math.min(progress.step(), scale.time(furthest == TimeScale.NEVER ? furthest : furthest - start));
        boolean atResolution = false;
        while (true) {
            progress.stepBy(step);
            Trials.Mark mark = trials.mark();
            long end = Math.min(furthest, Math.max(scale.after(start, step), start + 1));
            int most = level.settings.get("maxIterations").intValue() + integration.variables();
            for (int index = 0;
                    index == 0 || (index < most && !integration.solver().isFinished(integration));
                    index++) {
                double fraction = integration.solver().timeOf(index);
                if (index > 0) {
                    trials.undo(mark);
                    progress.moveTo(fraction == 1 ? end : scale.after(start, step * fraction), 0);
                }
                integration.enter(index, step);
                round.clear();
                round.fire();
                integration.leave(index);
                if (index == 0 && outputs != null) {
                    noteExits(outputs);
                }
            }
            double acceptable = integration.acceptable(step);
            if (acceptable >= step) {
                return;
            }
            trials.undo(mark);
            if (acceptable < scale.resolution() && atResolution) {
                throw integration
                        .strictest()
                        .node
                        .fault("at time " + scale.time(start) + " it needs a step below the time resolution of "
                                + scale.resolution() + "; loosen errorTolerance, or choose a finer timeResolution");
            }
            atResolution = acceptable < scale.resolution();
            step = Math.max(acceptable, scale.resolution());
        }
    }

    private void noteExits(List<Runnable> outputs) {
        outputs.clear();
        for (int i = 0; i < level.exits.size(); i++) {
            OutputPort outside = container().outputs.get(i);
            for (int channel = 0; channel < level.exits.get(i).width(); channel++) {
                Token token = level.exits.get(i).peek(channel);
                int on = channel;
                if (token != null) {
                    outputs.add(() -> outside.send(on, token));
                }
            }
        }
    }

    private void commit() {
        round.commit();
        round.clear();
        double last = progress.step();
        if (last == 0) {
            dropReachedBreakpoint();
        }
        progress.moveTo(now(), microstep() + 1);
        boolean breakpointHere = breakpoints.nextTime() <= now();
        if ((now() >= stopTime && !breakpointHere) || level.members.isEmpty()) {
            progress.finish();
        }
        // Inside another domain the steps stay as short as the first, as they do in Ptolemy II.
        double next = last == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        scale.resolution(),
                        Math.min(
                                last * integration.growth(),
                                integration.solver().suggestedStep(integration)));
        for (DirectorSettings each : settings) {
            next = Math.min(next, each.get("maxStepSize").doubleValue());
        }
        if (last == 0 || !isTop()) {
            next = Math.min(next, level.settings.get("initStepSize").doubleValue());
        }
        progress.stepBy(breakpointHere ? 0 : next);
    }

    @Override
    public void fire() {
        catchUp(outer().now());
        if (progress.isFinished()) {
            return;
        }
        boolean inputs = level.entries.stream()
                .anyMatch(entry -> requireNonNull(entry.entrance).hasTokenOnAny());
        if (inputs && microstep() == 0) {
            iterate(TimeScale.NEVER, false);
        }
        if (inputs || progress.step() == 0 || !outer().hasMicrosteps()) {
            progress.stepBy(0);
            progress.request(Long.MIN_VALUE);
            iterate(TimeScale.NEVER, true);
            container().fireAt(now());
        } else if (progress.requested() <= now()) {
            runAhead();
        }
    }

    /** Commits the step that was tried ahead, or as much of it as has come to pass. */
    private void catchUp(long time) {
        if (now() < time && progress.requested() == time) {
            Trials trials = (Trials) container().host();
            boolean already = trials.isReplaying();
            replayedFrom = now();
            trials.setReplaying(true);
            try {
                solve(time, null);
            } finally {
                trials.setReplaying(already);
                replayedFrom = TimeScale.NEVER;
            }
            commit();
        }
        while (now() < time && !progress.isFinished()) {
            iterate(time, false);
            progress.request(Long.MIN_VALUE);
        }
    }

    /** Finds how far the next step goes, undoes it, and asks to be fired there. The outputs are those of its start. */
    private void runAhead() {
        Trials trials = (Trials) container().host();
        List<Runnable> outputs = new ArrayList<>();
        Trials.Mark mark = trials.mark();
        solve(outer().nextEventTime(), outputs);
        long end = now();
        double step = progress.step();
        round.clear();
        trials.undo(mark);
        progress.stepBy(step);
        progress.request(end);
        outputs.forEach(Runnable::run);
        container().fireAt(end);
    }
}
