package dev.rewind.runtime.internal.cells;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.ArrayLog;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.barrier.Writes;
import org.jspecify.annotations.Nullable;

/** A private part of a reversible JDK object, with up to eight fields, numbered from 0, whose writes it logs by hand. */
public abstract class Cell implements Journaled {
    private static final String NAME = "a collection, iterator or generator";

    private @Nullable Checkpoint $CHECKPOINT;
    private long $STAMP$0;

    @Override
    public final @Nullable Checkpoint $OWNER() {
        return $CHECKPOINT;
    }

    @Override
    public final void $OWNER(@Nullable Checkpoint owner) {
        $CHECKPOINT = owner;
    }

    /** Two ints that change together are one field, so that they cost one entry. */
    public static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    public static int high(long pair) {
        return (int) (pair >> 32);
    }

    /** Called before a write to a primitive field. */
    public final void saveBits(int field, long old) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            $STAMP$0 = Writes.bits(this, owner, field, 1 << field, $STAMP$0, old, NAME);
        }
    }

    /** Called before a write to a reference field. */
    public final void save(int field, @Nullable Object old) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            $STAMP$0 = Writes.object(this, owner, field, 1 << field, $STAMP$0, old, NAME);
        }
    }

    /** Writes an element of a private array. */
    public final <T> void store(@Nullable T[] array, int index, @Nullable T value) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            ArrayLog.reference(owner, array, index, array[index]);
        }
        array[index] = value;
    }

    /** Called before writes to a range of a private array. */
    public final void saveRange(Object array, int from, int to) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            ArrayLog.range(owner, array, from, to);
        }
    }

    /** Adopts a value of the user's that is about to be stored. */
    public final void keep(@Nullable Object value) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            Writes.adopt(owner, value);
        }
    }

    /** Gives a new part this one's owner. */
    public final <C extends Cell> C born(C part) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            Cell cell = part;
            cell.$CHECKPOINT = owner;
            cell.$STAMP$0 = Writes.born(owner);
        }
        return part;
    }

    /** Gives a value read from an untyped slot, or from the journal, the type that it was stored with. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <T> T typed(@Nullable Object value) {
        return (T) value;
    }
}
