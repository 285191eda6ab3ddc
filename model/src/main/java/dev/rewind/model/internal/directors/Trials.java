package dev.rewind.model.internal.directors;

import dev.rewind.engine.internal.kernel.Dispatch;
import dev.rewind.model.internal.graph.Assignment;
import dev.rewind.model.internal.graph.Host;
import dev.rewind.runtime.Checkpoint;
import java.util.ArrayList;
import java.util.List;

/** The host of a model that is one process. It can undo part of a batch: state, effects and digest. */
final class Trials extends Host {
    /** A point to come back to. */
    record Mark(long handle, long hashes, int effects, int assignments) {}

    private final Checkpoint checkpoint;
    private final List<Runnable> effects = new ArrayList<>();
    private final List<Assignment> assignments = new ArrayList<>();
    private int openMarks;
    private boolean replaying;

    Trials(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    @Override
    public void begin(Dispatch dispatch) {
        super.begin(dispatch);
        effects.clear();
        assignments.clear();
        openMarks = 0;
    }

    /** Ends an iteration: delayed assignments take place, and effects go to the kernel. */
    void end() {
        for (int i = 0; i < assignments.size(); i++) {
            assignments.get(i).apply();
        }
        effects.forEach(dispatch()::onCommit);
    }

    @Override
    public void onCommit(Runnable effect) {
        if (isOpen() && openMarks > 0) {
            effects.add(effect);
        } else {
            super.onCommit(effect);
        }
    }

    @Override
    public void setLater(Assignment assignment) {
        assignments.add(assignment);
    }

    Mark mark() {
        openMarks++;
        return new Mark(checkpoint.createCheckpoint(), hashes(), effects.size(), assignments.size());
    }

    void undo(Mark mark) {
        checkpoint.rollback(mark.handle);
        book(mark.hashes - hashes());
        effects.subList(mark.effects, effects.size()).clear();
        assignments.subList(mark.assignments, assignments.size()).clear();
    }

    @Override
    public boolean isReplaying() {
        return replaying;
    }

    void setReplaying(boolean isReplaying) {
        replaying = isReplaying;
    }
}
