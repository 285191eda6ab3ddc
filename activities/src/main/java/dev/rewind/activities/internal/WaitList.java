package dev.rewind.activities.internal;

import dev.rewind.activities.Level;
import dev.rewind.engine.spi.Machinery;
import org.jspecify.annotations.Nullable;

/** Activities that wait for the same thing, first come first. An activity is in at most one list, so it is its own link. */
public class WaitList implements Machinery {
    private final String subject;
    private final @Nullable Level length;
    private @Nullable Routine first;
    private @Nullable Routine last;

    /**
     * An empty list.
     *
     * @param subject what they wait for, as it reads after "waits for"
     * @param length counts them
     */
    public WaitList(String subject, @Nullable Level length) {
        this.subject = subject;
        this.length = length;
    }

    /** The one that has waited longest. */
    public final @Nullable Routine first() {
        return first;
    }

    /** Lets them all go on. */
    public final void serveAll() {
        while (first != null) {
            first.serve(null);
        }
    }

    /** What they wait for. */
    protected String describe() {
        return subject;
    }

    /** Called when one has left without what it waited for: its time was up, or it was interrupted. */
    protected void abandoned(boolean timedOut) {}

    final void add(Routine routine) {
        routine.list = this;
        if (last == null) {
            first = routine;
        } else {
            routine.previous = last;
            last.next = routine;
        }
        last = routine;
        if (length != null) {
            length.add(1);
        }
    }

    final void remove(Routine routine) {
        if (routine.previous == null) {
            first = routine.next;
        } else {
            routine.previous.next = routine.next;
        }
        if (routine.next == null) {
            last = routine.previous;
        } else {
            routine.next.previous = routine.previous;
        }
        routine.previous = null;
        routine.next = null;
        routine.list = null;
        if (length != null) {
            length.add(-1);
        }
    }

    @Override
    public String toString() {
        return "those that wait";
    }
}
