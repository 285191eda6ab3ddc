package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.internal.journal.Adoption;
import dev.rewind.runtime.internal.journal.Freeze;
import dev.rewind.runtime.internal.journal.JournalRing;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Tag;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An undo log, written by one thread. Its life is a series of intervals, each with a stamp that no other interval in the
 * JVM has. An object remembers, for each eight fields, the stamp under which they were last saved and which of them
 * were, so a field is logged once in an interval.
 *
 * <p>The barriers append directly while {@code top < limit}. Every special case (off, frozen, merged, nested, rolled back
 * without trim, full) sets the limit to 0 and is handled out of line.
 */
public final class Journal extends JournalRing {
    /** The low bits of a mark say which of eight fields or elements are saved; the rest is the stamp. */
    public static final long SAVED = 0xFF;

    /** A stamp that no object carries. */
    private static final long NEVER = 1 << 8;

    private static final long STAMPS_AT_ONCE = 1 << 20;
    private static final AtomicLong UNUSED_STAMPS = new AtomicLong(STAMPS_AT_ONCE);

    /** Logs nothing, and is never switched on, so all threads may share it. */
    public static final Journal OFF = new Journal();

    static {
        // With a stamp of its own, it lets a field be marked as saved, which keeps later writes on the fast path.
        OFF.begin();
    }

    /** What the barriers compare marks with. */
    public long stamp = NEVER;

    public long limit;

    /** Where the present interval began. */
    public long start;

    /** The real stamp of the present interval; a nested or merged journal hides it from the barriers. */
    private long interval = NEVER;

    private long lastStamp;
    private boolean on;

    /** Set if any write to its objects is an error. */
    public final @Nullable Freeze freeze;

    /** Where writes go since a merge. */
    public @Nullable Journal forward;

    /** The process in whose events this journal is used. That process's journal logs all that this one does. */
    public @Nullable Checkpoint outer;

    private long outerInterval;

    /** Run before the next write: a rollback without trim left entries to redo, and a write ends that. */
    public @Nullable Runnable beforeWrite;

    /** The array whose marks were last used; weak, like all tags. */
    public @Nullable Tag lastArray;

    public @Nullable Adoption adoption;

    /** A journal that is off. */
    public Journal() {
        this(null);
    }

    Journal(@Nullable Freeze freeze) {
        this.freeze = freeze;
    }

    /** Switches logging on or off. */
    public void setOn(boolean on) {
        this.on = on;
        begin();
        updateLimit();
    }

    /** Starts an interval, and returns the position of its first entry. */
    public long begin() {
        long position = beginPlain();
        if (outer != null || forward != null) {
            stamp = NEVER;
        }
        return position;
    }

    /** As {@link #begin}, for a journal that is neither nested nor merged. */
    public long beginPlain() {
        long next = interval + (SAVED + 1);
        if (next > lastStamp) {
            next = UNUSED_STAMPS.getAndAdd(STAMPS_AT_ONCE);
            lastStamp = next + STAMPS_AT_ONCE - (SAVED + 1);
        }
        stamp = interval = next;
        return start = top;
    }

    /** The position of the next entry. */
    public long position() {
        return top;
    }

    /** Undoes the entries in a range, newest first, and empties them. Entries outside it must have other targets. */
    public void undo(long from, long to) {
        for (long position = to - 1; position >= from; position--) {
            swap(position);
        }
        clear(from, to);
    }

    /** Drops the entries before a position. */
    public void forget(long position) {
        long used = top - head;
        clear(head, position);
        head = position;
        shrinkFor(used);
        updateLimit();
    }

    public void updateLimit() {
        boolean plain = on && forward == null && outer == null && beforeWrite == null;
        limit = plain ? head + capacity() : 0;
    }

    /** The journal that writes go to, after all merges, made ready for one. */
    public Journal forWriting() {
        Journal journal = this;
        while (journal.forward != null) {
            journal = journal.forward;
        }
        if (journal.beforeWrite != null) {
            journal.beforeWrite.run();
        }
        // The process may have undone what this journal had saved, so each of its intervals starts one here too.
        Owner process = journal.outer;
        if (process != null && process.journal.interval != journal.outerInterval) {
            journal.outerInterval = process.journal.interval;
            journal.begin();
        }
        return journal;
    }

    /** The journal that must be able to undo what this one does, if there is one and it is on. */
    public @Nullable Journal enclosing() {
        Owner process = outer;
        return process != null && process.journal.on ? process.journal : null;
    }

    public boolean logs() {
        return on || enclosing() != null;
    }

    public long interval() {
        return interval;
    }

    /** The out-of-line half of a field's barrier. Returns the object's new mark. */
    public long saveField(long code, Object target, long bits, @Nullable Object old, long mark, int bit, Object name) {
        if (freeze != null) {
            freeze.check(target, name);
            return mark;
        }
        Journal journal = forWriting();
        if (!journal.logs()) {
            // Calling the field saved keeps later writes on the fast path; switching on takes a new stamp.
            return journal.stamp == NEVER ? mark : journal.stamp | SAVED;
        }
        long saved = (mark & ~SAVED) == journal.interval ? mark : journal.interval;
        if ((saved & bit) == 0) {
            journal.append(new Entry(code, target, bits, old));
        }
        return saved | bit;
    }

    /** Logs a change to an object of this journal's owner. */
    public void log(Object target, Change change) {
        forWriting().append(new Entry(code(CHANGE, 0), target, 0, change));
    }

    /** The general way in, for a journal that {@link #forWriting} returned. */
    public void append(Entry entry) {
        Journal enclosing = enclosing();
        if (enclosing != null) {
            enclosing.append(entry);
        }
        if (on) {
            makeRoom(1);
            put(top++, entry);
            updateLimit();
            if (enclosing != null) {
                onOuterUndo(() -> clear(--top, top + 1));
            }
        }
    }

    /** Has the enclosing journal run an action when it undoes the present event. */
    public void onOuterUndo(Runnable action) {
        Journal enclosing = enclosing();
        if (enclosing != null) {
            enclosing.log(this, new Change() {
                @Override
                public Change undo() {
                    action.run();
                    return this;
                }
            });
        }
    }

    /** Swaps an entry; in a nested journal, as a write that the enclosing one can undo. */
    public void replay(long position) {
        Journal enclosing = enclosing();
        if (enclosing == null) {
            swap(position);
            return;
        }
        Entry before = get(position);
        swap(position);
        enclosing.append(get(position));
        onOuterUndo(() -> put(position, before));
    }

    /** Empties one entry, in a way that the enclosing journal can undo. */
    public void erase(long position) {
        Entry before = get(position);
        clear(position, position + 1);
        onOuterUndo(() -> put(position, before));
    }

    /** Keeps only the entries in a range, in a way that the enclosing journal can undo. */
    public void keepOnly(long from, long to) {
        if (enclosing() != null) {
            keepForOuter(head, from);
            keepForOuter(to, top);
            long oldHead = head;
            long oldTop = top;
            onOuterUndo(() -> {
                makeRoom(oldTop - oldHead - (top - head));
                head = oldHead;
                top = oldTop;
            });
        }
        clear(to, top);
        top = to;
        forget(from);
    }

    private void keepForOuter(long from, long to) {
        for (long position = from; position < to; position++) {
            erase(position);
        }
    }
}
