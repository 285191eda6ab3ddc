package dev.rewind.model.internal.state;

import dev.rewind.runtime.Untracked;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A director's own pending events or breakpoints, in order. */
public final class Timeline {
    private final PriorityQueue<Entry> entries = new PriorityQueue<>();

    /** An event for a director's target. Its number orders it among those with the same tag and rank. */
    @Untracked
    public record Entry(
            long time,
            int microstep,
            int rank,
            long number,
            int target,
            @Nullable Object item) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            if (time != other.time) {
                return Long.compare(time, other.time);
            }
            if (microstep != other.microstep) {
                return Integer.compare(microstep, other.microstep);
            }
            return rank != other.rank ? Integer.compare(rank, other.rank) : Long.compare(number, other.number);
        }

        /** Whether this is no later than a tag. */
        public boolean isReachedAt(long now, int index) {
            return time < now || (time == now && microstep <= index);
        }
    }

    public void add(Entry entry) {
        entries.add(entry);
    }

    /** The earliest entry, or null. */
    public @Nullable Entry first() {
        return entries.peek();
    }

    /** Removes the earliest entry if it has the same tag and rank as another, and returns it; else null. */
    public @Nullable Entry pollWith(Entry other) {
        Entry first = entries.peek();
        return first != null
                        && first.time == other.time
                        && first.microstep == other.microstep
                        && first.rank == other.rank
                ? entries.poll()
                : null;
    }

    /** The time of the earliest entry; the greatest long if there is none. */
    public long nextTime() {
        Entry first = entries.peek();
        return first == null ? Long.MAX_VALUE : first.time;
    }

    /** The earliest time of an entry after a given time; the greatest long if there is none. */
    public long nextTimeAfter(long now) {
        if (nextTime() > now) {
            return nextTime();
        }
        long next = Long.MAX_VALUE;
        for (Entry entry : entries) {
            next = entry.time > now ? Math.min(next, entry.time) : next;
        }
        return next;
    }

    public void clear() {
        entries.clear();
    }
}
