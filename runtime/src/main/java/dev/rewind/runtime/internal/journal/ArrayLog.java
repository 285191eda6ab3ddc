package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.internal.journal.JournalRing.Entry;
import dev.rewind.runtime.spi.Journal;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Logs writes to an array whose owner is known. An array has no room for marks, so a short interval, which is the usual
 * kind, logs every write. A long one fetches the array's marks from the side table, and logs an element once.
 */
public final class ArrayLog {
    private static final int SHORT_INTERVAL = 48;

    /** Below this, separate entries are cheaper than allocating a copy. */
    private static final int SHORT_RANGE = 6;

    private ArrayLog() {}

    /** Saves one primitive element. */
    public static void bits(Owner owner, Object array, int index, long old) {
        Journal journal = owner.journal;
        long code = JournalRing.code(JournalRing.ELEMENT_BITS, index);
        if (isShort(journal)) {
            journal.push(code, array, old);
        } else {
            once(journal, code, array, old, null);
        }
    }

    /** Saves one element of an array of references. */
    public static void reference(Owner owner, Object array, int index, @Nullable Object old) {
        Journal journal = owner.journal;
        long code = JournalRing.code(JournalRing.ELEMENT_REFERENCE, index);
        if (isShort(journal)) {
            journal.push(code, array, old);
        } else {
            once(journal, code, array, 0, old);
        }
    }

    /** Saves a range that lies within the array. */
    public static void range(Owner owner, Object array, int from, int to) {
        if (to - from <= SHORT_RANGE && array instanceof Object[] references) {
            for (int i = from; i < to; i++) {
                reference(owner, array, i, references[i]);
            }
            return;
        }
        Journal journal = from < to ? ready(owner.journal, array) : null;
        if (journal == null) {
            return;
        }
        if (journal.top - journal.start < SHORT_INTERVAL / 8 && journal.outer == null) {
            copy(journal, array, from, to);
        } else {
            unsavedBlocks(journal, array, from >> 3, (to - 1) >> 3);
        }
    }

    private static boolean isShort(Journal journal) {
        return journal.top < journal.limit && journal.top - journal.start < SHORT_INTERVAL;
    }

    /** The journal to log to, or null if none does. */
    private static @Nullable Journal ready(Journal journal, Object array) {
        if (journal.freeze != null) {
            journal.freeze.check(array, "an element of a " + array.getClass().getSimpleName());
            return null;
        }
        Journal ready = journal.forWriting();
        return ready.logs() ? ready : null;
    }

    private static void once(Journal owners, long code, Object array, long bits, @Nullable Object old) {
        Journal journal = ready(owners, array);
        if (journal == null) {
            return;
        }
        int index = (int) (code >> 32);
        long[] marks = marks(journal, array);
        long mark = marks[index >> 3];
        long saved = (mark & ~Journal.SAVED) == journal.interval() ? mark : journal.interval();
        int bit = 1 << (index & 7);
        if ((saved & bit) == 0) {
            marks[index >> 3] = saved | bit;
            journal.append(new Entry(code, array, bits, old));
        }
    }

    /** Copies each run of eight-element blocks that this interval has not yet saved whole. */
    private static void unsavedBlocks(Journal journal, Object array, int first, int last) {
        long[] marks = marks(journal, array);
        long whole = journal.interval() | Journal.SAVED;
        int block = first;
        while (block <= last) {
            int from = block;
            while (block <= last && marks[block] != whole) {
                marks[block++] = whole;
            }
            if (block > from) {
                copy(journal, array, from << 3, (int) Math.min((long) block << 3, Array.getLength(array)));
            }
            block++;
        }
    }

    private static void copy(Journal journal, Object array, int from, int to) {
        journal.append(new Entry(
                JournalRing.code(JournalRing.RANGE, from), array, 0, JournalRing.slice(array, from, to - from)));
    }

    private static long[] marks(Journal journal, Object array) {
        Tag tag = journal.lastArray;
        if (tag == null || !tag.refersTo(array)) {
            journal.lastArray = tag = Tags.tag(array);
        }
        long[] marks = tag.marks;
        if (marks == null) {
            tag.marks = marks = new long[(Array.getLength(array) >> 3) + 1];
        }
        return marks;
    }
}
