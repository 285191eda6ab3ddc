package dev.rewind.runtime.internal.views;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.FieldRecord;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.barrier.Writes;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The logged position of an iterator: the index of the next element, and of the one last returned, or -1. */
public abstract class Cursor implements Journaled {
    private static final FieldRecord POSITION = FieldRecord.describe(MethodHandles.lookup(), "position")[0];

    private @Nullable Checkpoint $CHECKPOINT;
    private long $STAMP$0;
    private long position;

    public Cursor(int next) {
        position = pack(next, -1);
    }

    public final int ahead() {
        return (int) (position >> 32);
    }

    public final int last() {
        return (int) position;
    }

    public final void move(int next, int last) {
        if ($CHECKPOINT != null) {
            $STAMP$0 = Writes.field(this, $CHECKPOINT, POSITION, $STAMP$0, position);
        }
        position = pack(next, last);
    }

    private static long pack(int next, int last) {
        return ((long) next << 32) | Integer.toUnsignedLong(last);
    }

    @Override
    public final @Nullable Checkpoint $OWNER() {
        return $CHECKPOINT;
    }

    @Override
    public final void $OWNER(@Nullable Checkpoint owner) {
        $CHECKPOINT = owner;
    }

    @Override
    public final long $SWAP(int id, long bits) {
        long old = position;
        position = bits;
        return old;
    }
}
