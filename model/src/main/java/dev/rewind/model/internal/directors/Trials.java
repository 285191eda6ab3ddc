package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.spi.Dispatch;
import dev.rewind.model.internal.graph.ActorHost;
import dev.rewind.model.internal.parameters.Assignment;
import dev.rewind.runtime.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The host of a model that is one process. It can undo part of a batch: state, effects and digest. */
public final class Trials implements ActorHost {
    /** A point to come back to. */
    public record Mark(long handle, long hashes, int effects, int assignments) {}

    private final Checkpoint checkpoint;
    private final List<Runnable> effects = new ArrayList<>();
    private final List<Assignment> assignments = new ArrayList<>();
    private @Nullable Dispatch dispatch;
    private long hashes;
    private int openMarks;
    private boolean replaying;

    public Trials(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Begins a batch. What an undone or failed one left behind is dropped. */
    public void begin(Dispatch current) {
        dispatch = current;
        hashes = 0;
        effects.clear();
        assignments.clear();
        openMarks = 0;
    }

    /** Ends an iteration: delayed assignments take place, and effects go to the kernel. */
    public void end() {
        for (int i = 0; i < assignments.size(); i++) {
            assignments.get(i).apply();
        }
        effects.forEach(requireNonNull(dispatch)::onCommit);
    }

    /** The sum of the hashes of this batch. */
    public long hashes() {
        return hashes;
    }

    @Override
    public void book(long hash) {
        hashes += hash;
    }

    @Override
    public void onCommit(Runnable effect) {
        if (openMarks > 0) {
            effects.add(effect);
        } else {
            requireNonNull(dispatch).onCommit(effect);
        }
    }

    @Override
    public void setLater(Assignment assignment) {
        assignments.add(assignment);
    }

    public Mark mark() {
        openMarks++;
        return new Mark(checkpoint.createCheckpoint(), hashes(), effects.size(), assignments.size());
    }

    public void undo(Mark mark) {
        checkpoint.rollback(mark.handle);
        hashes = mark.hashes;
        effects.subList(mark.effects, effects.size()).clear();
        assignments.subList(mark.assignments, assignments.size()).clear();
    }

    @Override
    public boolean isReplaying() {
        return replaying;
    }

    public void setReplaying(boolean isReplaying) {
        replaying = isReplaying;
    }
}
