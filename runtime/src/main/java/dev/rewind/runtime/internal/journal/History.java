package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Ownership;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The live handles of a user's checkpoint, each a position in its journal. */
public final class History {
    private static final int HANDLE = 0;
    private static final int POSITION = 1;
    private static final int HASHES = 2;
    private static final int WIDTH = 3;

    /** Whether any user's checkpoint has been used. It only ever becomes true. */
    static boolean used;

    public final Journal journal = new Journal();

    private long[] marks = new long[8 * WIDTH];

    /** The live marks are those from first up to end. */
    private int first;

    private int end;

    /** The end of the marks that the state has passed; below {@link #end} after a rollback without trim. */
    private int passed;

    /** The journal's position that the state is at; only meaningful after a rollback without trim. */
    private long cursor;

    private long lastHandle;

    /** The history that this one was merged into, and the position there of that merge. */
    private @Nullable History merged;

    private long mergedAt;

    private Ambient lastAmbient = Ambient.current();

    private History() {}

    /** Completes a history whose fields were set from outside, perhaps in a JVM that has had none. */
    public void resume() {
        Ownership.armed = true;
        used = true;
        lastAmbient = Ambient.current();
    }

    /** The history that a checkpoint stands for, after all merges. */
    public static History of(Checkpoint checkpoint) {
        History history = own(checkpoint);
        while (history.merged != null) {
            history = history.merged;
        }
        return history;
    }

    /** The history that gave out a handle which the user got from this checkpoint. */
    public static History holding(Checkpoint checkpoint, long handle) {
        History history = own(checkpoint);
        while (history.merged != null && handle > history.lastHandle) {
            history = history.merged;
        }
        return history;
    }

    private static History own(Owner owner) {
        History history = owner.history;
        if (history == null) {
            Ownership.armed = true;
            used = true;
            owner.history = history = new History();
            owner.journal = history.journal;
            history.journal.begin();
        }
        return history;
    }

    /** Makes a handle for the present state of a checkpoint. */
    public static long mark(Checkpoint checkpoint) {
        History history = ((Owner) checkpoint).history;
        // A journal with a limit is on, and neither merged, nested nor ahead of the state.
        if (history == null || history.journal.limit == 0) {
            history = of(checkpoint);
            history.prepareMark();
            return history.mark(history.journal.begin());
        }
        return history.mark(history.journal.beginPlain());
    }

    private long mark(long position) {
        if (end == marks.length) {
            compact();
        }
        long hashes = ambient().hashes;
        long handle = ++lastHandle;
        long[] m = marks;
        int at = end;
        passed = end = at + WIDTH;
        m[at + HASHES] = hashes;
        m[at + POSITION] = position;
        m[at + HANDLE] = handle;
        return handle;
    }

    /** The calling thread's. Looking it up each time would double the cost of a checkpoint. */
    private Ambient ambient() {
        if (!lastAmbient.isCurrent()) {
            lastAmbient = Ambient.current();
        }
        return lastAmbient;
    }

    private void prepareMark() {
        journal.forWriting();
        boolean wasOn = end > first;
        journal.onOuterUndo(() -> {
            passed = end -= WIDTH;
            lastHandle--;
            journal.setOn(wasOn);
        });
        journal.setOn(true);
    }

    private void compact() {
        long[] target = end - first > marks.length / 2 ? new long[2 * marks.length] : marks;
        System.arraycopy(marks, first, target, 0, end - first);
        marks = target;
        passed = end -= first;
        first = 0;
    }

    /** The last handle that the state has passed, or 0. */
    public long current() {
        return passed > first ? marks[passed - WIDTH + HANDLE] : 0;
    }

    /** Restores the state at a handle. */
    public void rollback(long handle, boolean trim) {
        int mark = find(handle);
        if (merged != null) {
            unmerge(handle);
        }
        moveTo(marks[mark + POSITION], mark + WIDTH, trim);
        ambient().hashes = marks[mark + HASHES];
    }

    /** Drops what is older than a handle. */
    public void commit(long handle) {
        int mark = find(handle);
        if (mark >= passed) {
            throw new IllegalArgumentException(
                    "handle " + handle + " lies ahead of the present state: roll to it before committing it");
        }
        saveForOuter();
        first = mark;
        journal.keepOnly(marks[mark + POSITION], journal.top);
    }

    public long positionOf(long handle) {
        return marks[find(handle) + POSITION];
    }

    public boolean isMerged() {
        return merged != null;
    }

    /** Undoes or redoes up to a position, without moving any handle. Returns the position that the state was at. */
    public long visit(long from, long to) {
        boolean nested = journal.enclosing() != null;
        for (long position = from - 1; position >= to; position--) {
            if (nested) {
                journal.replay(position);
            } else {
                journal.swap(position);
            }
        }
        for (long position = from; position < to; position++) {
            journal.replay(position);
        }
        return from;
    }

    private void moveTo(long position, int marksPassed, boolean trim) {
        saveForOuter();
        visit(journal.beforeWrite == null ? journal.top : cursor, position);
        cursor = position;
        passed = marksPassed;
        if (trim) {
            trim();
        } else {
            journal.beforeWrite = () -> {
                saveForOuter();
                trim();
            };
            journal.setOn(true);
        }
    }

    private void trim() {
        end = passed;
        journal.beforeWrite = null;
        journal.keepOnly(journal.head, cursor);
        journal.setOn(end > first);
    }

    /** Rolls the history that this one joined back to just before the merge, which parts them. */
    private void unmerge(long handle) {
        History other = merged;
        if (other == null) {
            return;
        }
        if (mergedAt < other.journal.head) {
            throw new IllegalArgumentException(
                    "handle " + handle + " is dead: its checkpoint was merged, and the merge was committed");
        }
        other.unmerge(handle);
        int before = other.first;
        while (before < other.end && other.marks[before + POSITION] <= mergedAt) {
            before += WIDTH;
        }
        other.moveTo(mergedAt, before, true);
    }

    private int find(long handle) {
        // Handles are consecutive unless a rollback has left a gap.
        long guess = end - WIDTH * (lastHandle - handle + 1);
        return guess >= first && guess < end && marks[(int) guess + HANDLE] == handle ? (int) guess : search(handle);
    }

    private int search(long handle) {
        int low = 0;
        int high = (end - first) / WIDTH - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long found = marks[first + middle * WIDTH + HANDLE];
            if (found == handle) {
                return first + middle * WIDTH;
            }
            low = found < handle ? middle + 1 : low;
            high = found < handle ? high : middle - 1;
        }
        String cause = handle < 1 || handle > lastHandle
                ? "this checkpoint never gave it out"
                : end > first && handle < marks[first + HANDLE]
                        ? "a later one was committed"
                        : "the state was rolled back to an earlier one";
        throw new IllegalArgumentException("handle " + handle + " is dead: " + cause);
    }

    /** Lets the enclosing process, if there is one, put the handles back as they are now. */
    private void saveForOuter() {
        if (journal.enclosing() == null) {
            return;
        }
        long[] live = Arrays.copyOfRange(marks, first, end);
        int wasPassed = passed - first;
        long wasCursor = cursor;
        long wasLast = lastHandle;
        Runnable wasBeforeWrite = journal.beforeWrite;
        journal.onOuterUndo(() -> {
            marks = Arrays.copyOf(live, Math.max(marks.length, live.length));
            first = 0;
            end = live.length;
            passed = wasPassed;
            cursor = wasCursor;
            lastHandle = wasLast;
            journal.beforeWrite = wasBeforeWrite;
            journal.setOn(end > first);
        });
    }

    /** Makes two checkpoints one. The one with live handles carries on, and can undo the merge. */
    public static void merge(Checkpoint one, Checkpoint other) {
        if (of(one) == of(other)) {
            return;
        }
        Adoption.nest(one, other);
        Adoption.nest(other, one);
        boolean reverse = of(other).current() == 0 && of(one).current() != 0;
        History from = of(reverse ? other : one);
        History into = of(reverse ? one : other);
        from.journal.forWriting();
        into.journal.forWriting();
        into.saveForOuter();
        into.lastHandle = Math.max(into.lastHandle, from.lastHandle);
        from.mergedAt = into.journal.top;
        into.journal.log(from, new Merge(from, into).undo());
    }

    /** Setting where a history is merged to. */
    private record Merge(History history, @Nullable History into) implements Change {
        @Override
        public Change undo() {
            Change inverse = new Merge(history, history.merged);
            if (history.merged != null) {
                history.lastHandle = Math.max(history.lastHandle, history.merged.lastHandle);
            }
            history.merged = into;
            history.journal.forward = into == null ? null : into.journal;
            history.journal.begin();
            history.journal.updateLimit();
            return inverse;
        }
    }
}
