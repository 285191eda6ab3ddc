package dev.rewind.runtime.internal.jdk;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.ArrayLog;
import dev.rewind.runtime.internal.Journaled;
import dev.rewind.runtime.internal.Writes;
import org.jspecify.annotations.Nullable;

/** A private part of a reversible JDK object, with up to eight fields, numbered from 0, whose writes it logs by hand. */
abstract class Cell implements Journaled {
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
    static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    static int high(long pair) {
        return (int) (pair >> 32);
    }

    /** Called before a write to a primitive field. */
    final void saveBits(int field, long old) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            $STAMP$0 = Writes.bits(this, owner, field, 1 << field, $STAMP$0, old, NAME);
        }
    }

    /** Called before a write to a reference field. */
    final void save(int field, @Nullable Object old) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            $STAMP$0 = Writes.object(this, owner, field, 1 << field, $STAMP$0, old, NAME);
        }
    }

    /** Writes an element of a private array. */
    final <T> void store(@Nullable T[] array, int index, @Nullable T value) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            ArrayLog.reference(owner, array, index, array[index]);
        }
        array[index] = value;
    }

    /** Called before writes to a range of a private array. */
    final void saveRange(Object array, int from, int to) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            ArrayLog.range(owner, array, from, to);
        }
    }

    /** Adopts a value of the user's that is about to be stored. */
    final void keep(@Nullable Object value) {
        Checkpoint owner = $CHECKPOINT;
        if (owner != null) {
            Writes.adopt(owner, value);
        }
    }

    /** Gives a new part this one's owner. */
    final <C extends Cell> C born(C part) {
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
    static <T> T typed(@Nullable Object value) {
        return (T) value;
    }
}
