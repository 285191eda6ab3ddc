package dev.rewind.model.internal.graph;

import dev.rewind.model.Snapshots;
import dev.rewind.runtime.Checkpoint;

/** A checkpoint of the backtracking actors in a container. The engine can undo its use like any other write. */
public final class SavedStates implements Snapshots {
    private final Checkpoint checkpoint = new Checkpoint();

    /** The checkpoint, which is part of the process's state. */
    public Checkpoint checkpoint() {
        return checkpoint;
    }

    @Override
    public long save() {
        return checkpoint.createCheckpoint();
    }

    @Override
    public void restore(long handle) {
        try {
            checkpoint.rollback(handle);
        } catch (IllegalArgumentException unknownHandle) {
            return;
        }
    }
}
