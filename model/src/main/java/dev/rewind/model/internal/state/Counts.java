package dev.rewind.model.internal.state;

/** A number for each actor or queue of a director. */
public final class Counts {
    private final long[] counts;

    public Counts(int length) {
        counts = new long[length];
    }

    public long get(int index) {
        return counts[index];
    }

    public void set(int index, long count) {
        counts[index] = count;
    }
}
