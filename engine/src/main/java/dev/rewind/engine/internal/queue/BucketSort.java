package dev.rewind.engine.internal.queue;

import dev.rewind.engine.internal.jit.OutOfLine;
import java.util.Arrays;

/**
 * Sorts one bucket. An entry is a 30-bit fraction of the bucket's width, then a slot. Spread-out times take linear
 * time, by counting, and so does a burst at one time to many processes; clusters take n log n.
 */
final class BucketSort {
    /** Where the result begins. The room before it is for events that arrive while the bucket is being handled. */
    static final int START = 16;

    private static final int BY_INSERTION = 12;
    private static final int CROWDED = 32;

    private final Events events;
    private final Runnable merging = this::sortCrowded;
    private int[] counts = new int[64];
    private long[] scratch = {};
    private int count;

    /** The result, followed by an entry that is after all others. */
    long[] sorted = new long[START + 64];

    BucketSort(Events events) {
        this.events = events;
        sorted[START] = Long.MAX_VALUE;
    }

    static long entry(long time, int shift, int slot) {
        return (time << -shift) >>> 34 << 32 | slot;
    }

    /** Whether one entry of a bucket sorts before another. */
    boolean precedes(long a, long b) {
        return (a ^ b) >>> 32 != 0 ? a < b : events.before((int) a, (int) b);
    }

    /** Sorts entries into {@link #sorted}, and leaves the input scrambled. */
    void sort(long[] entries, int size) {
        if (sorted.length <= START + entries.length) {
            sorted = new long[START + entries.length + 1];
        }
        count = size;
        sorted[START + size] = Long.MAX_VALUE;
        if (size <= BY_INSERTION) {
            System.arraycopy(entries, 0, sorted, START, size);
        } else if (!distribute(entries)) {
            scratch = entries;
            OutOfLine.run(merging);
            return;
        }
        insert();
    }

    /** Groups the entries by their leading bits. Returns whether every group is small. */
    private boolean distribute(long[] entries) {
        int size = count;
        int bits = 33 - Integer.numberOfLeadingZeros(Math.min(size, 1 << 20) - 1);
        int bins = 1 << bits;
        if (counts.length < bins) {
            counts = new int[bins];
        }
        int[] starts = counts;
        int shift = 62 - bits;
        Arrays.fill(starts, 0, bins, 0);
        for (int i = 0; i < size; i++) {
            starts[(int) (entries[i] >>> shift)]++;
        }
        int total = START;
        int anyCount = 0;
        for (int bin = 0; bin < bins; bin++) {
            int inBin = starts[bin];
            starts[bin] = total;
            total += inBin;
            anyCount |= inBin;
        }
        long[] out = sorted;
        for (int i = 0; i < size; i++) {
            out[starts[(int) (entries[i] >>> shift)]++] = entries[i];
        }
        return anyCount < CROWDED;
    }

    /** Both loops end on a sentinel. As counted loops, they took the JIT compiler several times as long. */
    private void insert() {
        long[] out = sorted;
        out[START - 1] = Long.MIN_VALUE;
        for (int i = START + 1; out[i] != Long.MAX_VALUE; i++) {
            long entry = out[i];
            int at = i;
            for (; precedes(entry, out[at - 1]); at--) {
                out[at] = out[at - 1];
            }
            out[at] = entry;
        }
    }

    private void sortCrowded() {
        if (!sortBurst()) {
            mergeSort(START, START + count);
        }
    }

    /** If all entries have one time and order, sorts them by counting once more, with their routes as fractions. */
    private boolean sortBurst() {
        long[] entries = scratch;
        int first = (int) entries[0];
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = 0; i < count; i++) {
            int slot = (int) entries[i];
            if (events.time(slot) != events.time(first) || events.order(slot) != events.order(first)) {
                return false;
            }
            least = Math.min(least, events.route(slot));
            greatest = Math.max(greatest, events.route(slot));
        }
        long fraction = entries[0] >>> 32 << 32;
        int spare = Long.numberOfLeadingZeros((greatest - least) | 1);
        for (int i = 0; i < count; i++) {
            int slot = (int) entries[i];
            entries[i] = (events.route(slot) - least) << spare >>> 34 << 32 | slot;
        }
        if (distribute(entries)) {
            insert();
        } else {
            mergeSort(START, START + count);
        }
        for (int i = START; i < START + count; i++) {
            sorted[i] = fraction | (int) sorted[i];
        }
        return true;
    }

    private void mergeSort(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(from, middle);
        mergeSort(middle, to);
        long[] out = sorted;
        if (precedes(out[middle - 1], out[middle])) {
            return;
        }
        long[] left = scratch;
        System.arraycopy(out, from, left, 0, middle - from);
        for (int taken = 0, right = middle, at = from; taken < middle - from; at++) {
            out[at] = right < to && precedes(out[right], left[taken]) ? out[right++] : left[taken++];
        }
    }
}
