package dev.rewind.runtime;

import dev.rewind.runtime.spi.Journaled;

/**
 * An object whose writes can be undone. The transformer adds this interface; nobody implements it by hand, and a source
 * file reaches the same things through {@link Checkpoint#of}.
 */
public interface Rollbackable extends Journaled {
    /** The checkpoint that owns this object, made on first use. */
    Checkpoint $GET$CHECKPOINT();

    /** Joins a checkpoint, merging with it the one that this object had. Returns this object. */
    Object $SET$CHECKPOINT(Checkpoint checkpoint);

    /**
     * Restores this object alone: its fields, and the arrays and JDK objects that they hold, but no other Rollbackable.
     * The restore is a set of ordinary writes, so every handle stays valid whatever {@code trim} is.
     */
    void $RESTORE(long timestamp, boolean trim);

    /** Makes this object's changes before a handle permanent: no rollback takes it further back than that. */
    void $COMMIT(long timestamp);
}
