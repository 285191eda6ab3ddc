package dev.rewind.runtime;

import dev.rewind.runtime.internal.journal.History;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.spi.barrier.Membership;

/**
 * The history of a set of objects: those added to it, and all that they reach, now or later. Taking a checkpoint is
 * O(1), and a rollback is O(what changed). One thread at a time may use a checkpoint and its objects.
 *
 * <pre>{@code
 * Checkpoint history = Checkpoint.of(board);
 * long before = history.createCheckpoint();
 * board.play(move);
 * history.rollback(before);
 * }</pre>
 *
 * <p>This also works inside a simulation's event, where the engine may in turn undo all of it.
 */
public final class Checkpoint extends Owner {
    /** A checkpoint with no objects yet. */
    public Checkpoint() {}

    /**
     * The checkpoint that owns an object, made on first use.
     *
     * @throws IllegalArgumentException if the object's class was not transformed
     * @throws IllegalStateException if the object reaches state that cannot be undone
     */
    public static Checkpoint of(Object object) {
        return Membership.checkpointOf(object);
    }

    /** Marks the present state, and returns its handle. Handles count up from 1, and none is used twice. */
    public long createCheckpoint() {
        return History.mark(this);
    }

    /** Restores the state at a handle. That handle stays valid, and later ones die. */
    public void rollback(long handle) {
        rollback(handle, true);
    }

    /**
     * Restores the state at a handle. Without {@code trim}, later handles stay valid until the next write or
     * checkpoint, so rolling "back" to one of them redoes.
     *
     * @throws IllegalArgumentException if the handle is dead
     */
    public void rollback(long handle, boolean trim) {
        History.holding(this, handle).rollback(handle, trim);
    }

    /**
     * Gives up the history before a handle. That handle stays valid, and earlier ones die.
     *
     * @throws IllegalArgumentException if the handle is dead
     */
    public void commit(long handle) {
        History.holding(this, handle).commit(handle);
    }

    /** The handle that the present state last passed, or 0 if there is none. */
    public long getTimestamp() {
        return History.of(this).current();
    }

    /** Whether there is a live handle, so that writes are being logged. */
    public boolean isCheckpointing() {
        return getTimestamp() != 0;
    }

    /** Adds an object and all that it reaches. If some of that has another checkpoint, the two merge. */
    public void addObject(Object object) {
        Membership.add(this, object);
    }

    /** Drops one object, with its arrays and JDK objects, and forgets its history. Storing it anew adds it again. */
    public void removeObject(Object object) {
        Membership.remove(this, object);
    }

    /**
     * Merges this checkpoint with another, so that either stands for the objects of both. A handle from before the merge
     * stays valid on the checkpoint that gave it; rolling back to it first undoes all since the merge, and the merge.
     */
    public void setCheckpoint(Checkpoint other) {
        History.merge(this, other);
    }
}
