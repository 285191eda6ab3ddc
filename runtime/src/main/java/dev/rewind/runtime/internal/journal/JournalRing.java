package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.spi.Journaled;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a journal: a ring of entries in two parallel arrays. An entry has a code, a target, and an old value
 * as bits or as a reference. Positions only grow, so they stay valid when the ring does.
 */
public abstract class JournalRing {
    static final int NOTHING = 0;
    public static final int FIELD_BITS = 1;
    public static final int FIELD_REFERENCE = 2;
    static final int ELEMENT_BITS = 3;
    static final int ELEMENT_REFERENCE = 4;
    static final int RANGE = 5;
    public static final int CHANGE = 6;

    private static final int SMALLEST = 16;
    private static final int SHRINK_ABOVE = 1 << 16;
    private static final int LARGEST = 1 << 29;
    private static final @Nullable Object[] NULLS = new Object[1024];

    /** One entry, outside the ring. */
    public record Entry(
            long code,
            @Nullable Object target,
            long bits,
            @Nullable Object old) {}

    private long[] words = new long[2 * SMALLEST];
    private @Nullable Object[] references = new Object[2 * SMALLEST];

    /** The oldest entry kept. */
    public long head;

    /** Where the next entry goes. Every slot from here round to the head holds no reference. */
    public long top;

    public JournalRing() {}

    /** A kind in the low half, and a field id or an array index in the high half. */
    public static long code(int kind, int where) {
        return (long) where << 32 | kind;
    }

    public final int capacity() {
        return words.length / 2;
    }

    /**
     * Moves the references to a new array, unless they are many. After a garbage collection that makes each entry
     * cheaper: a store into an array that has survived one costs a fence, and gives the collector's threads work.
     */
    public final void renew() {
        if (capacity() <= SHRINK_ABOVE) {
            references = references.clone();
        }
    }

    /** The caller has made sure of room. */
    public final void push(long code, Object target, long bits) {
        long[] w = words;
        int at = (int) top++ << 1;
        w[at & (w.length - 1)] = code;
        w[(at + 1) & (w.length - 1)] = bits;
        @Nullable Object[] r = references;
        r[at & (r.length - 1)] = target;
    }

    /** The caller has made sure of room. */
    public final void push(long code, Object target, @Nullable Object old) {
        long[] w = words;
        int at = (int) top++ << 1;
        w[at & (w.length - 1)] = code;
        @Nullable Object[] r = references;
        r[at & (r.length - 1)] = target;
        r[(at + 1) & (r.length - 1)] = old;
    }

    public final Entry get(long position) {
        int at = slot(position);
        return new Entry(words[at], references[at], words[at + 1], references[at + 1]);
    }

    public final void put(long position, Entry entry) {
        int at = slot(position);
        words[at] = entry.code();
        words[at + 1] = entry.bits();
        references[at] = entry.target();
        references[at + 1] = entry.old();
    }

    /** Exchanges the entry's value with the live one. That undoes the write, and a second swap redoes it. */
    public final void swap(long position) {
        int at = slot(position);
        long code = words[at];
        Object target = references[at];
        if (target == null) {
            return;
        }
        int where = (int) (code >> 32);
        switch ((int) code) {
            case FIELD_BITS -> words[at + 1] = ((Journaled) target).$SWAP(where, words[at + 1]);
            case FIELD_REFERENCE -> references[at + 1] = ((Journaled) target).$SWAP(where, references[at + 1]);
            case ELEMENT_BITS -> words[at + 1] = swapElement(target, where, words[at + 1]);
            default -> references[at + 1] = swapOther((int) code, target, where, references[at + 1]);
        }
    }

    private static @Nullable Object swapOther(int kind, Object target, int where, @Nullable Object old) {
        if (kind == ELEMENT_REFERENCE) {
            @Nullable Object[] array = (Object[]) target;
            Object live = array[where];
            array[where] = old;
            return live;
        }
        Objects.requireNonNull(old);
        if (kind == CHANGE) {
            return ((Change) old).undo();
        }
        int length = Array.getLength(old);
        Object live = slice(target, where, length);
        System.arraycopy(old, 0, target, where, length);
        return live;
    }

    static Object slice(Object array, int from, int length) {
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, from, copy, 0, length);
        return copy;
    }

    private static long swapElement(Object target, int i, long bits) {
        long live;
        if (target instanceof int[] a) {
            live = a[i];
            a[i] = (int) bits;
        } else if (target instanceof double[] a) {
            live = Double.doubleToRawLongBits(a[i]);
            a[i] = Double.longBitsToDouble(bits);
        } else if (target instanceof long[] a) {
            live = a[i];
            a[i] = bits;
        } else if (target instanceof boolean[] a) {
            live = a[i] ? 1 : 0;
            a[i] = bits != 0;
        } else if (target instanceof byte[] a) {
            live = a[i];
            a[i] = (byte) bits;
        } else if (target instanceof char[] a) {
            live = a[i];
            a[i] = (char) bits;
        } else if (target instanceof float[] a) {
            live = Float.floatToRawIntBits(a[i]);
            a[i] = Float.intBitsToFloat((int) bits);
        } else {
            short[] a = (short[]) target;
            live = a[i];
            a[i] = (short) bits;
        }
        return live;
    }

    /** Empties entries, so that they keep nothing alive and undo nothing. */
    public final void clear(long from, long to) {
        // Copying nulls passes the collector's barrier once for the range; filling passes it for each element.
        for (long position = from; position < to; ) {
            int at = slot(position);
            int length = (int) Math.min(2 * (to - position), Math.min(NULLS.length, references.length - at));
            System.arraycopy(NULLS, 0, references, at, length);
            position += length / 2;
        }
    }

    public final void makeRoom(long entries) {
        long needed = top - head + entries;
        if (needed > LARGEST) {
            throw new OutOfMemoryError("the undo journal is full: commit older checkpoints");
        }
        if (needed > capacity()) {
            resize(Integer.highestOneBit((int) needed - 1) * 2);
        }
    }

    /** Gives back the memory of a burst, once the ring has been nearly empty for a whole stretch of use. */
    public final void shrinkFor(long used) {
        if (capacity() > SHRINK_ABOVE && used < capacity() / 16) {
            resize(capacity() / 2);
        }
    }

    private void resize(int capacity) {
        long[] newWords = new long[2 * capacity];
        @Nullable Object[] newReferences = new Object[2 * capacity];
        for (long position = head; position < top; position++) {
            int from = slot(position);
            int to = ((int) position << 1) & (newWords.length - 1);
            newWords[to] = words[from];
            newWords[to + 1] = words[from + 1];
            newReferences[to] = references[from];
            newReferences[to + 1] = references[from + 1];
        }
        words = newWords;
        references = newReferences;
    }

    private int slot(long position) {
        return ((int) position << 1) & (words.length - 1);
    }
}
