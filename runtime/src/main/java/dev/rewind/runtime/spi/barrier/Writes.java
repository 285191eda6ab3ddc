package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.FieldRecord;
import dev.rewind.runtime.internal.journal.Adoption;
import dev.rewind.runtime.internal.journal.JournalRing;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The barrier before a write to a field of an owned object. Each method takes the mark ({@code $STAMP$k}, where k is
 * the field's index over 8) and the old value, and returns the new mark.
 */
public final class Writes {
    private Writes() {}

    /** For long, and for int, short, char and byte widened to it. */
    public static long field(Object target, Checkpoint owner, FieldRecord field, long mark, long old) {
        return bits(target, owner, field.id(), bit(field), mark, old, field);
    }

    /** Stored as its raw bits. */
    public static long field(Object target, Checkpoint owner, FieldRecord field, long mark, double old) {
        return field(target, owner, field, mark, Double.doubleToRawLongBits(old));
    }

    /** Stored as its raw bits. */
    public static long field(Object target, Checkpoint owner, FieldRecord field, long mark, float old) {
        return field(target, owner, field, mark, (long) Float.floatToRawIntBits(old));
    }

    /** Stored as 1 or 0. */
    public static long field(Object target, Checkpoint owner, FieldRecord field, long mark, boolean old) {
        return field(target, owner, field, mark, old ? 1L : 0L);
    }

    /** For a reference whose type shows that the new value is immutable, so there is nothing to adopt. */
    public static long reference(Object target, Checkpoint owner, FieldRecord field, long mark, @Nullable Object old) {
        return object(target, owner, field.id(), bit(field), mark, old, field);
    }

    /** For any other reference: the owner also adopts the new value. */
    public static long reference(
            Object target,
            Checkpoint owner,
            FieldRecord field,
            long mark,
            @Nullable Object old,
            @Nullable Object value) {
        adopt(owner, value, field);
        if (((Owner) owner).journal.freeze != null && value != null && LazyFields.isFilling(target, field)) {
            Statics.tag(owner, value);
        }
        return reference(target, owner, field, mark, old);
    }

    /** Makes a value that is being stored, and all that it reaches, part of an owner's state. */
    public static void adopt(Checkpoint owner, @Nullable Object value) {
        adopt(owner, value, null);
    }

    /** The same; an error's path of fields starts with the text of {@code place}, where the value is being stored. */
    public static void adopt(Checkpoint owner, @Nullable Object value, @Nullable Object place) {
        if (value != null && ((Owner) owner).role != Owner.Role.RELEASED && !Shape.isInert(value)) {
            Adoption.adopt(owner, value, place);
        }
    }

    /** The mark for a private part that is made for an owner now: no earlier state has it, so it needs no log yet. */
    public static long born(Checkpoint owner) {
        Journal journal = ((Owner) owner).journal;
        return journal.limit == 0 ? 0 : journal.stamp | Journal.SAVED;
    }

    /** Takes the result of {@code Object.clone()} out of the original's checkpoint. The caller zeroes its marks. */
    public static <T> T disown(T clone) {
        if (clone instanceof Journaled journaled) {
            journaled.$OWNER(null);
        }
        return clone;
    }

    /** Lets {@code $SWAP} assign to a field whose type it need not name. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T> @Nullable T cast(@Nullable Object value) {
        return (T) value;
    }

    /** The barrier for a primitive, with the field's id and bit spelled out; {@code name} is for errors. */
    public static long bits(Object target, Owner owner, int id, int bit, long mark, long old, Object name) {
        Journal journal = owner.journal;
        long saved = (mark & ~Journal.SAVED) == journal.stamp ? mark : journal.stamp;
        if ((saved & bit) == 0) {
            long code = JournalRing.code(JournalRing.FIELD_BITS, id);
            if (journal.top >= journal.limit) {
                return journal.saveField(code, target, old, null, mark, bit, name);
            }
            journal.push(code, target, old);
        }
        return saved | bit;
    }

    /** The barrier for a reference, with the field's id and bit spelled out; {@code name} is for errors. */
    public static long object(
            Object target, Owner owner, int id, int bit, long mark, @Nullable Object old, Object name) {
        Journal journal = owner.journal;
        long saved = (mark & ~Journal.SAVED) == journal.stamp ? mark : journal.stamp;
        if ((saved & bit) == 0) {
            long code = JournalRing.code(JournalRing.FIELD_REFERENCE, id);
            if (journal.top >= journal.limit) {
                return journal.saveField(code, target, 0, old, mark, bit, name);
            }
            journal.push(code, target, old);
        }
        return saved | bit;
    }

    private static int bit(FieldRecord field) {
        return 1 << (field.index() & 7);
    }
}
