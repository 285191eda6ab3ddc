package dev.rewind.model.internal.directors.continuous;

import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.fixedpoint.FixedPoint;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.state.Timeline;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the two Continuous directors share: the signals of a round, and breakpoints. */
abstract class SteppedDirector extends LocalDirector {
    final Timeline breakpoints = new Timeline();
    final FixedPoint round;
    private boolean initializing;
    /** Scratch: the times within the present step at which actors have asked to be fired again. */
    private final Set<Long> trialRequests = new TreeSet<>();

    SteppedDirector(Level level, Environment environment) {
        super(level, environment);
        round = new FixedPoint(this);
        round.requireNoLoop();
        for (DirectorSettings each : allSettings()) {
            if (each.get("maxStepSize").doubleValue() < scale.resolution()) {
                throw each.get("maxStepSize")
                        .node()
                        .fault("it is below the time resolution of " + scale.resolution()
                                + "; choose a finer timeResolution");
            }
        }
    }

    private List<DirectorSettings> allSettings() {
        return Stream.concat(Stream.of(level.settings), level.followers.stream())
                .toList();
    }
    /** The least {@code maxStepSize} of this director and those whose actors have joined it. */
    final double maxStep() {
        double most = level.settings.get("maxStepSize").doubleValue();
        for (DirectorSettings each : level.followers) {
            most = Math.min(most, each.get("maxStepSize").doubleValue());
        }
        return most;
    }

    @Override
    public List<Object> state() {
        List<Object> state = super.state();
        state.add(breakpoints);
        return state;
    }

    @Override
    public final boolean hasMicrosteps() {
        return true;
    }

    @Override
    public final boolean repeatsFirings() {
        return true;
    }
    /** A director inside may run ahead: the steps here are cut to where it asks to be fired. */
    @Override
    public final long nextEventTime() {
        return TimeScale.NEVER;
    }

    @Override
    public final Sink sink(InputPort input, int channel) {
        return round.sink(input, channel);
    }

    @Override
    public final void noteAbsent(OutputPort output, int channel) {
        round.noteAbsent(output, channel);
    }

    @Override
    public final void fireAt(Member member, long time) {
        fireAt(member, time, semantics.firstMicrostep());
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        if (time == now() && stepSize() > 0 && microstep() == 0) {
            trialRequests.add(time);
        }
        breakAt(Math.max(time, now()), time > now() || initializing ? microstep : Math.max(microstep, microstep() + 1));
    }

    final void forgetTrialRequests() {
        trialRequests.clear();
    }
    /** After a step is rejected: its requests stay breakpoints, as they do in Ptolemy II, which shows in the later steps. */
    final void keepTrialRequests() {
        for (long time : trialRequests) {
            if (time > now()) {
                breakAt(time, 1);
                if (level.sharesSteps()) {
                    request(time, 0);
                }
            }
        }
        trialRequests.clear();
    }

    final void breakAt(long time, int microstep) {
        breakpoints.add(new Timeline.Entry(time, microstep, 0, 0, 0, null));
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        breakpoints.clear();
        initializing = true;
        try {
            initializeMembers();
        } finally {
            initializing = false;
        }
        round.clear();
        if (stopTime != TimeScale.NEVER) {
            breakAt(stopTime, 0);
        }
    }

    final boolean isInitializing() {
        return initializing;
    }
    /** Removes the first breakpoint, if its tag has been reached. Equal requests are one breakpoint. */
    final void dropReachedBreakpoint() {
        Timeline.Entry first = breakpoints.first();
        if (first != null && first.isReachedAt(now(), microstep())) {
            Timeline.Entry dropped = first;
            while (dropped != null) {
                dropped = breakpoints.pollWith(first);
            }
        }
    }
}
