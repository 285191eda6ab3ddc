package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Parameter;
import dev.rewind.model.internal.graph.BuiltInActor;
import dev.rewind.model.internal.graph.Director;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Semantics;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.DirectorState;
import dev.rewind.model.internal.state.LocalClock;
import dev.rewind.model.spi.Fault;
import java.util.ArrayList;
import java.util.List;

/** A director that keeps its own time and events within one process, inside a composite or as a whole model. */
public abstract class LocalDirector implements Director {
    public final Level level;
    public final TimeScale scale;
    public final DirectorState progress = new DirectorState();
    public final long stopTime;
    protected final Semantics semantics;
    private final LocalClock clock;
    private final List<BuiltInActor> builtIn;
    /** Whether the time inside can differ from the time outside. */
    private final boolean keepsClock;
    /** Scratch: whether the composite has fired since {@link #beginIteration}. */
    private boolean fired;

    protected LocalDirector(Level level, Environment environment) {
        this.level = level;
        this.scale = environment.timeScale();
        this.semantics = environment.semantics();
        this.stopTime = level.settings.stop(scale);
        this.clock = new LocalClock(scale.resolution());
        level.members.forEach(member -> member.directBy(this));
        if (level.boundary != null) {
            level.boundary.directBy(this);
        }
        builtIn = level.members.stream()
                .map(Member::actor)
                .filter(BuiltInActor.class::isInstance)
                .map(BuiltInActor.class::cast)
                .toList();
        keepsClock = level.isRefinement()
                || (level.settings.localClock
                        && (level.settings.get("startTime").hasValue()
                                || !level.settings.get("clockRate").isConstant()
                                || level.settings.get("clockRate").doubleValue() != 1));
    }

    /** What changes during the run, in a new list. */
    public List<Object> state() {
        return new ArrayList<>(List.of(progress, clock));
    }
    /** Initializes the actors at a time, at the start of the run or on a reset. */
    public abstract void initialize(long start);
    /** At the top: the time of the next iteration, or never. */
    public long nextTime() {
        return progress.now();
    }
    /** At the top: does one iteration. */
    public void iterate() {
        beginIteration();
        fire();
        commit();
    }
    /** Inside a composite: whether it can fire. */
    public boolean ready() {
        return true;
    }
    /** Inside a composite: does one firing of it. */
    public abstract void fire();
    /** Inside a composite: ends an iteration in which it has fired. */
    public void commit() {}
    /** Forgets the signals and choices of the last iteration or round. */
    public void beginIteration() {
        fired = false;
    }
    /** Passes {@link #beginIteration} on to the composites and state machines under this director. */
    public final void beginMembers() {
        for (int i = 0; i < builtIn.size(); i++) {
            builtIn.get(i).beginIteration();
        }
    }
    /** Whether the composite has fired in this iteration or round. */
    public final boolean hasFired() {
        return fired;
    }

    final void noteFired() {
        fired = true;
    }
    /** Under a Continuous director, after the last round of a step: its size to accept it, or a smaller one to try. */
    public double acceptableStep(double step) {
        return step;
    }
    /** Under a Continuous director, after a commit: the most that the next step may be. */
    public double suggestedStep() {
        return Double.POSITIVE_INFINITY;
    }

    public final Member container() {
        return requireNonNull(level.container);
    }

    public final boolean isTop() {
        return level.container == null;
    }

    public final Director outer() {
        return container().director();
    }
    /** The time outside, as the clock inside shows it. */
    public final long outerNow() {
        return toLocal(outer().now());
    }

    private long toLocal(long outside) {
        return keepsClock ? clock.toLocal(outside) : outside;
    }

    protected final long toOuter(long local) {
        return keepsClock ? clock.toOuter(local) : local;
    }
    /** Asks for a firing of the composite at a local time. */
    protected final void request(long time) {
        container().fireAt(toOuter(time));
    }
    /** Asks for a firing of the composite at a local time and a microstep of the director outside. */
    protected final void request(long time, int microstep) {
        container().context().fireAt(toOuter(time), microstep);
    }

    /** Sets the clock, and initializes the inside of the composite. */
    final void start() {
        if (keepsClock) {
            long outside = outer().now();
            boolean offset =
                    level.settings.localClock && level.settings.get("startTime").hasValue();
            clock.set(outside, offset ? level.settings.start(scale) : outside);
            if (level.settings.localClock) {
                clock.changeRate(outside, level.settings.get("clockRate").doubleValue());
            }
        }
        initialize(outerNow());
    }
    /** Brings the clock up to date. */
    public final void readClock() {
        if (keepsClock) {
            clock.note(outer().now());
        }
    }
    /** Stops the clock at the time that was last read. */
    public void suspend() {
        clock.stop(outer().now());
    }
    /** Lets the clock run again. */
    public void resume() {
        clock.resume(outer().now());
    }
    /** Lets the clock of a suspended refinement run, until it is resumed and goes back. */
    public final void runWhileSuspended() {
        clock.runWhileSuspended();
    }
    /** A parameter of the director or a port parameter of its composite has a new value. */
    final void changed(Parameter parameter) {
        if (!keepsClock || !level.settings.localClock) {
            return;
        }
        if (parameter.equals(level.settings.get("clockRate"))) {
            clock.changeRate(outer().now(), parameter.doubleValue());
        } else if (parameter.equals(level.settings.get("startTime")) && parameter.hasValue()) {
            clock.set(outer().now(), level.settings.start(scale));
        }
    }

    @Override
    public long now() {
        return isTop() ? progress.now() : outerNow();
    }
    /** At the top, every firing counts as a discrete event. */
    @Override
    public int microstep() {
        return isTop() ? 1 : outer().microstep();
    }

    @Override
    public boolean hasMicrosteps() {
        return !isTop() && outer().hasMicrosteps();
    }

    @Override
    public void fireAt(Member member, long time) {
        if (!isTop()) {
            request(time);
        }
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        if (!isTop()) {
            request(time, microstep);
        }
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        return Sink.into(input.receiver(channel));
    }

    @Override
    public long nextEventTime() {
        return nextOuterEvent();
    }
    /** The local time of the next thing that a director around this one has to do. */
    protected final long nextOuterEvent() {
        return isTop() ? TimeScale.NEVER : toLocal(outer().nextEventTime());
    }

    @Override
    public long globalNow() {
        return isTop() ? now() : outer().globalNow();
    }

    @Override
    public double stepSize() {
        return isTop() ? 0 : outer().stepSize();
    }

    @Override
    public boolean isWithinStep() {
        return level.sharesSteps() && outer().isWithinStep();
    }

    @Override
    public boolean defersGuards() {
        return level.sharesSteps() && outer().defersGuards();
    }

    @Override
    public void outlastTrials(Runnable change) {
        if (level.sharesSteps()) {
            outer().outlastTrials(change);
        } else {
            change.run();
        }
    }

    @Override
    public void finishRun() {
        progress.finish();
    }

    @Override
    public void handle(Fault error) {
        if (isTop()) {
            throw error;
        }
        outer().handle(error);
    }

    /** Returns every actor to its beginning. */
    protected final void initializeMembers() {
        level.members.forEach(Member::reset);
        if (level.boundary != null) {
            level.boundary.reset();
        }
        level.entries.forEach(OutputPort::sendInitialTokens);
        level.members.forEach(this::initialize);
    }
    /** Initializes one actor. In version 11 its port parameters first go back to their saved values. */
    protected final void initialize(Member member) {
        for (InputPort input : member.inputs) {
            if (input.parameter != null && semantics.richPorts()) {
                input.parameter.restore();
            }
        }
        member.initialize();
    }
    /** Counts an iteration, and finishes if the director's {@code iterations} are done. AUTO is one at the top. */
    protected final void countIteration() {
        Variable iterations = level.settings.get("iterations");
        long limit = isTop()
                        && iterations.intValue() < 0
                        && iterations.text().strip().equals("AUTO")
                ? 1
                : iterations.intValue();
        if (progress.count() == limit || (level.members.isEmpty() && isTop())) {
            progress.finish();
        }
    }
    /** Moves up to a number of tokens from each channel of an input to its inside. */
    public static void transferIn(OutputPort entry, int tokens) {
        InputPort outside = requireNonNull(entry.entrance);
        for (int channel = 0; channel < Math.max(outside.width(), entry.width()); channel++) {
            for (int i = 0; i < tokens && outside.hasToken(channel); i++) {
                entry.forward(channel, outside.takeItem(channel));
            }
        }
    }
    /** Moves the tokens that are due from the insides of the outputs out: by default, all. */
    public void transferOut() {
        for (int i = 0; i < level.exits.size(); i++) {
            transferOut(i, Integer.MAX_VALUE);
        }
    }
    /** Moves up to a number of tokens from each channel of an output out, and tells whether more wait. One with a default value always gives a token. */
    protected final boolean transferOut(int index, int tokens) {
        InputPort exit = level.exits.get(index);
        boolean more = false;
        for (int channel = 0; channel < exit.width(); channel++) {
            for (int i = 0;
                    i < tokens && (exit.waiting(channel) > 0 || (i == 0 && fired && exit.hasToken(channel)));
                    i++) {
                container().outputs.get(index).send(channel, exit.take(channel));
            }
            more |= exit.waiting(channel) > 0;
        }
        return more;
    }
}
