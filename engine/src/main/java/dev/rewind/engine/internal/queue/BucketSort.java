package dev.rewind.engine.internal.queue;

import java.util.Arrays;

/**
 * Sorts one bucket. An entry is a 31-bit fraction of the bucket's width, then a slot. Spread-out times take linear
 * time, by counting; clustered or equal ones take n log n.
 */
final class BucketSort {
    private static final int BY_INSERTION = 12;
    private static final int CROWDED = 32;

    private final Events events;
    private int[] counts = new int[64];

    /** The result. */
    long[] sorted = new long[64];

    BucketSort(Events events) {
        this.events = events;
    }

    static long entry(long time, int shift, int slot) {
        return (time << -shift) >>> 33 << 32 | slot;
    }

    /** Sorts entries into {@link #sorted}, and leaves the input scrambled. */
    void sort(long[] entries, int count) {
        if (sorted.length < entries.length) {
            sorted = new long[entries.length];
        }
        if (count <= BY_INSERTION) {
            insert(entries, count);
        } else if (distribute(entries, count)) {
            insert(sorted, count);
        } else {
            Arrays.sort(sorted, 0, count);
        }
        breakTies(entries, count);
    }

    /** Groups the entries by their leading bits. Returns whether every group is small. */
    private boolean distribute(long[] entries, int count) {
        int bits = 33 - Integer.numberOfLeadingZeros(Math.min(count, 1 << 20) - 1);
        int bins = 1 << bits;
        if (counts.length < bins) {
            counts = new int[bins];
        }
        int[] starts = counts;
        int shift = 63 - bits;
        Arrays.fill(starts, 0, bins, 0);
        for (int i = 0; i < count; i++) {
            starts[(int) (entries[i] >>> shift)]++;
        }
        int total = 0;
        int anyCount = 0;
        for (int bin = 0; bin < bins; bin++) {
            int inBin = starts[bin];
            starts[bin] = total;
            total += inBin;
            anyCount |= inBin;
        }
        long[] out = sorted;
        for (int i = 0; i < count; i++) {
            out[starts[(int) (entries[i] >>> shift)]++] = entries[i];
        }
        return anyCount < CROWDED;
    }

    private void insert(long[] entries, int count) {
        long[] out = sorted;
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            int at = i;
            for (; at > 0 && out[at - 1] > entry; at--) {
                out[at] = out[at - 1];
            }
            out[at] = entry;
        }
    }

    private void breakTies(long[] scratch, int count) {
        long[] out = sorted;
        for (int i = 1; i < count; i++) {
            if ((out[i] ^ out[i - 1]) >>> 32 == 0) {
                int from = i - 1;
                while (i < count && (out[i] ^ out[from]) >>> 32 == 0) {
                    i++;
                }
                mergeSort(scratch, from, i);
            }
        }
    }

    private void mergeSort(long[] scratch, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(scratch, from, middle);
        mergeSort(scratch, middle, to);
        long[] out = sorted;
        if (events.before((int) out[middle - 1], (int) out[middle])) {
            return;
        }
        System.arraycopy(out, from, scratch, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; at++) {
            out[at] =
                    right < to && events.before((int) out[right], (int) scratch[left]) ? out[right++] : scratch[left++];
        }
    }
}
