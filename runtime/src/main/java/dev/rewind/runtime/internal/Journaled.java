package dev.rewind.runtime.internal;

import dev.rewind.runtime.Checkpoint;
import org.jspecify.annotations.Nullable;

/** What the journal needs of an object that logs its own writes. None of these methods logs anything. */
public interface Journaled {
    /** The value of {@code $CHECKPOINT}. */
    @Nullable
    Checkpoint $OWNER();

    /** Sets {@code $CHECKPOINT}. */
    void $OWNER(@Nullable Checkpoint owner);

    /** Sets the primitive field with this id from raw bits, and returns the bits that it had. */
    default long $SWAP(int id, long bits) {
        throw new IllegalStateException(getClass().getName() + " has no primitive field " + id);
    }

    /** Sets the reference field with this id, and returns what it held. */
    default @Nullable Object $SWAP(int id, @Nullable Object value) {
        throw new IllegalStateException(getClass().getName() + " has no reference field " + id);
    }
}
