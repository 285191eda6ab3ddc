package dev.rewind.model.internal.directors.continuous;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.OdeSolver;
import dev.rewind.model.Token;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.Trials;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.state.Receiver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Continuous time. Each round of a step fires the actors as if it were final, and the runtime's rollback undoes all
 * but the last round of an accepted step.
 */
public final class ContinuousDirector extends SteppedDirector {
    private final Integration integration;
    /** While a step is repeated: the outside's time when it was first tried. */
    private long replayedFrom = TimeScale.NEVER;
    /** Scratch: whether the present round lies before the end of a solver's step. */
    private boolean intermediate;
    /** Scratch: whether the present step has been rejected before. */
    private boolean retrying;
    /** Scratch: the changes to make again after each undoing within the present step. */
    private final List<Runnable> lasting = new ArrayList<>();
    /** Scratch: the exits that had a token in the first round of a step. */
    private final Set<Receiver> presentAtStart = new HashSet<>();

    public ContinuousDirector(Level level, Environment environment, ClassLoader loader) {
        super(level, environment);
        integration = new Integration(this, loader);
        if (level.settings.get("maxIterations").intValue()
                < integration.solver().rounds()) {
            throw level.settings
                    .get("maxIterations")
                    .node()
                    .fault("the solver needs " + integration.solver().rounds() + " rounds for a step");
        }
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
    public boolean isWithinStep() {
        return intermediate;
    }

    @Override
    public boolean defersGuards() {
        return intermediate && !(retrying && semantics.guardsInRetries());
    }

    @Override
    public void outlastTrials(Runnable change) {
        change.run();
        if (progress.step() > 0) {
            lasting.add(change);
        }
    }

    @Override
    public void initialize(long start) {
        super.initialize(start);
        integration.allocate();
        if (!isTop()) {
            request(start, 0);
        }
    }

    @Override
    public void resume() {
        super.resume();
        if (progress.requested() > outerNow()) {
            request(progress.requested(), 0);
        }
    }

    @Override
    public void iterate() {
        iterate(TimeScale.NEVER, false);
    }

    /** One step that ends no later than a limit, and its commit. */
    private void iterate(long limit, boolean withOutside) {
        dropReachedBreakpoint();
        if (progress.step() == 0) {
            intermediate = false;
            round.clear();
            if (withOutside) {
                round.readInputs();
            } else {
                round.withoutInputs();
            }
            round.converge();
            if (withOutside) {
                round.writeOutputs();
            }
        } else {
            solve(limit, null);
        }
        commitStep();
    }

    /** Tries steps until one is accepted, and leaves the model in its last round. Notes the exits of the first round. */
    private void solve(long limit, @Nullable List<Runnable> outputs) {
        Trials trials = (Trials) level.members.get(0).host();
        long start = now();
        long furthest = Math.min(limit, breakpoints.nextTime());
        integration.steppers().forEach(SteppedDirector::forgetTrialRequests);
        double step = Math.min(progress.step(), scale.time(furthest == TimeScale.NEVER ? furthest : furthest - start));
        OdeSolver solver = integration.solver();
        int most = level.settings.get("maxIterations").intValue() + integration.variables();
        boolean atResolution = false;
        retrying = false;
        lasting.clear();
        while (true) {
            long turnedUp = TimeScale.NEVER;
            progress.stepBy(step);
            Trials.Mark mark = trials.mark();
            long end = Math.min(furthest, Math.max(scale.after(start, step), start + 1));
            for (int index = 0; index == 0 || (index < most && !solver.isFinished(integration)); index++) {
                double fraction = solver.timeOf(index);
                if (index > 0) {
                    trials.undo(mark);
                    lasting.forEach(Runnable::run);
                    progress.moveTo(fraction == 1 ? end : scale.after(start, step * fraction), 0);
                }
                intermediate = index < solver.rounds() - 1;
                integration.enter(index, step);
                round.clear();
                round.withoutInputs();
                round.converge();
                integration.leave(index);
                if (index > 0 && intermediate) {
                    turnedUp = Math.min(turnedUp, breakpoints.nextTimeAfter(start));
                }
                if (index == 0 && outputs != null) {
                    noteExits(outputs);
                }
            }
            double acceptable = integration.acceptable(step);
            if (acceptable >= step && turnedUp >= end) {
                return;
            }
            trials.undo(mark);
            lasting.forEach(Runnable::run);
            lasting.clear();
            retrying = true;
            integration.steppers().forEach(SteppedDirector::keepTrialRequests);
            if (turnedUp < end) {
                // An actor has asked for a firing within the step.
                furthest = turnedUp;
                acceptable = Math.min(acceptable, scale.time(turnedUp - start));
            }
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
        presentAtStart.clear();
        for (int i = 0; i < level.exits.size(); i++) {
            OutputPort outside = container().outputs.get(i);
            for (int channel = 0; channel < level.exits.get(i).width(); channel++) {
                Token token = level.exits.get(i).peek(channel);
                int on = channel;
                if (token != null) {
                    presentAtStart.add(level.exits.get(i).receiver(channel));
                    outputs.add(() -> outside.send(on, token));
                }
            }
        }
    }

    /** What only the end of a step has brought is an event, such as a transition's output. The next step's start would not send it. */
    private void sendNewExits() {
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            for (int channel = 0; channel < exit.width(); channel++) {
                if (exit.waiting(channel) > 0 && !presentAtStart.contains(exit.receiver(channel))) {
                    container().outputs.get(i).send(channel, exit.take(channel));
                }
            }
        }
    }

    private void commitStep() {
        round.commit(semantics.everyInputResolves());
        double last = progress.step();
        double next = Math.min(maxStep(), integration.suggestedStep(last));
        round.clear();
        if (last == 0) {
            dropReachedBreakpoint();
        }
        progress.moveTo(now(), microstep() + 1);
        boolean breakpointHere = breakpoints.nextTime() <= now();
        if ((now() >= stopTime && !breakpointHere) || level.members.isEmpty()) {
            progress.finish();
        }
        // Inside another domain the steps stay as short as the first, as they do in Ptolemy II.
        if (last == 0 || !isTop()) {
            next = Math.min(next, level.settings.get("initStepSize").doubleValue());
        }
        progress.stepBy(breakpointHere ? 0 : Math.max(next, Math.min(scale.resolution(), last)));
    }

    @Override
    public void fire() {
        level.entries.stream()
                .filter(entry -> !entry.isConnected())
                .forEach(entry -> requireNonNull(entry.entrance).takeAny());
        boolean inputs = level.entries.stream()
                .map(entry -> requireNonNull(entry.entrance))
                .anyMatch(input -> IntStream.range(0, input.width()).anyMatch(channel -> input.waiting(channel) > 0));

        boolean behind = now() < outerNow();
        catchUp(outerNow());
        if (progress.isFinished()) {
            return;
        }
        if (behind && !inputs && outer().hasMicrosteps()) {
            // The end of a step gets a firing of its own, so that events of that time can still come in.
            request(now());
            return;
        }
        if (inputs && microstep() == 0) {
            iterate(TimeScale.NEVER, false);
        }
        if (inputs || progress.step() == 0 || !outer().hasMicrosteps() || nextOuterEvent() <= now()) {
            progress.stepBy(0);
            progress.request(Long.MIN_VALUE);
            iterate(TimeScale.NEVER, true);
            request(now());
        } else if (progress.requested() <= now()) {
            runAhead();
        }
    }
    /** A firing has sent its outputs itself. */
    @Override
    public void transferOut() {}

    /** Commits the step that was tried ahead, or as much of it as has come to pass. */
    private void catchUp(long time) {
        if (now() < time && progress.requested() == time) {
            Trials trials = (Trials) container().host();
            boolean already = trials.isReplaying();
            replayedFrom = super.globalNow() - (time - now());
            List<Runnable> outputs = new ArrayList<>();
            trials.setReplaying(true);
            try {
                solve(time, outputs);
            } finally {
                trials.setReplaying(already);
                replayedFrom = TimeScale.NEVER;
            }
            sendNewExits();
            commitStep();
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
        solve(nextOuterEvent(), outputs);
        long end = now();
        double step = progress.step();
        round.clear();
        trials.undo(mark);
        progress.stepBy(step);
        progress.request(end);
        outputs.forEach(Runnable::run);
        request(end, 0);
    }
}
