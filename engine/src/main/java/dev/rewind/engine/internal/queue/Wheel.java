package dev.rewind.engine.internal.queue;

import java.util.Arrays;

/**
 * A circle of unsorted buckets of longs. A bucket is a chain of chunks in one shared array, so memory follows the total
 * and not each bucket's worst burst. A chunk's first word is where the chunk before it ends.
 */
final class Wheel {
    private static final int CHUNK = 16;

    /** Chunk 0 is unused, so that 0 can mean an empty bucket and the end of a chain. */
    private long[] chunks = new long[64 * CHUNK];

    private int unused = CHUNK;
    private int freeChunk;

    /** For each bucket, where its next entry goes. */
    private int[] ends = new int[64];

    private long[] occupied = new long[1];
    private int occupiedCount;

    /** What {@link #take} last took. */
    long[] taken = new long[4 * CHUNK];

    /** Sets the number of buckets, a power of two of at least 64. They must all be empty. */
    void resize(int buckets) {
        if (buckets != ends.length) {
            ends = new int[buckets];
            occupied = new long[buckets / 64];
        }
    }

    int buckets() {
        return ends.length;
    }

    boolean isEmpty() {
        return occupiedCount == 0;
    }

    void add(long bucket, long entry) {
        int index = (int) bucket & (ends.length - 1);
        int end = ends[index];
        if ((end & (CHUNK - 1)) == 0) {
            end = extend(index, end);
        }
        chunks[end] = entry;
        ends[index] = end + 1;
    }

    /** The first bucket from this one on that holds anything. There must be one. */
    long nextOccupied(long bucket) {
        long at = bucket;
        while (true) {
            int index = (int) at & (ends.length - 1);
            long bits = occupied[index >>> 6] >>> index;
            if (bits != 0) {
                return at + Long.numberOfTrailingZeros(bits);
            }
            at += 64 - (index & 63);
        }
    }

    /** Empties an occupied bucket into {@link #taken}, and returns how many entries it had. */
    int take(long bucket) {
        int index = (int) bucket & (ends.length - 1);
        int count = 0;
        for (int end = ends[index]; end != 0; ) {
            int chunk = (end - 1) & -CHUNK;
            if (count + CHUNK > taken.length) {
                taken = Arrays.copyOf(taken, 2 * taken.length);
            }
            System.arraycopy(chunks, chunk + 1, taken, count, end - chunk - 1);
            count += end - chunk - 1;
            end = (int) chunks[chunk];
            chunks[chunk] = freeChunk;
            freeChunk = chunk;
        }
        ends[index] = 0;
        occupied[index >>> 6] &= ~(1L << index);
        occupiedCount--;
        return count;
    }

    private int extend(int index, int end) {
        if (end == 0) {
            occupied[index >>> 6] |= 1L << index;
            occupiedCount++;
        }
        int chunk = freeChunk;
        if (chunk != 0) {
            freeChunk = (int) chunks[chunk];
        } else {
            if (unused == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * unused);
            }
            chunk = unused;
            unused += CHUNK;
        }
        chunks[chunk] = end;
        return chunk + 1;
    }
}
