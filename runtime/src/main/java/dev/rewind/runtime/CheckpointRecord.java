package dev.rewind.runtime;

import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.spi.Ownership;
import org.jspecify.annotations.Nullable;

/**
 * The journal entry that undoes a change of owner: a rollback past the moment when an object joined a checkpoint takes
 * it out again.
 *
 * @param object the object that changed owner
 * @param previous its owner before that, if any
 */
public record CheckpointRecord(Object object, @Nullable Checkpoint previous) implements Change {
    @Override
    public CheckpointRecord undo() {
        return new CheckpointRecord(object, Ownership.handBack(object, previous));
    }
}
