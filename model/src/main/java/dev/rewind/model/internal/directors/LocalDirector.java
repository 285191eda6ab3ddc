package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.internal.graph.Director;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.state.DirectorState;
import java.util.List;

/** A director that keeps its own time and events within one process, inside a composite or as a whole model. */
public abstract class LocalDirector implements Director {
    public final Level level;
    public final TimeScale scale;
    public final DirectorState progress = new DirectorState();
    public final long stopTime;

    public LocalDirector(Level level, TimeScale scale) {
        this.level = level;
        this.scale = scale;
        this.stopTime = level.settings.stop(scale);
        level.members.forEach(member -> member.directBy(this));
        if (level.boundary != null) {
            level.boundary.directBy(this);
        }
    }

    /** What changes during the run. */
    public List<Object> state() {
        return List.of(progress);
    }

    /** Initializes the actors at a time. */
    public abstract void initialize(long start);

    /** At the top: the time of the next iteration, or never. */
    public abstract long nextTime();

    /** At the top: does one iteration. */
    public abstract void iterate();

    /** Inside a composite: whether it can fire. */
    public boolean ready() {
        return true;
    }

    /** Inside a composite: does one firing of it. */
    public abstract void fire();

    public final Member container() {
        return requireNonNull(level.container);
    }

    public final boolean isTop() {
        return level.container == null;
    }

    public final Director outer() {
        return container().director();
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
    public final void finishRun() {
        progress.finish();
    }

    public final void initializeMembers() {
        level.members.forEach(member -> member.call(Actor::initialize));
    }

    /** Moves up to a number of tokens from each channel of an input to its inside, and tells whether there were any. */
    public static boolean transferIn(OutputPort entry, int tokens) {
        InputPort outside = requireNonNull(entry.entrance);
        boolean any = false;
        for (int channel = 0; channel < outside.width(); channel++) {
            for (int i = 0; i < tokens && outside.hasToken(channel); i++) {
                entry.forward(channel, requireNonNull(outside.receiver(channel).poll()));
                any = true;
            }
        }
        return any;
    }

    /** Moves all tokens from the insides of the outputs out. */
    public final void transferOut() {
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            for (int channel = 0; channel < exit.width(); channel++) {
                while (exit.hasToken(channel)) {
                    container().outputs.get(i).send(channel, exit.take(channel));
                }
            }
        }
    }
}
