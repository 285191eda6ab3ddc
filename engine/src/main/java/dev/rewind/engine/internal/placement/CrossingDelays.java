package dev.rewind.engine.internal.placement;

import java.util.Arrays;

/** The delays of the events that went from one worker to another: the least, whose it was, and a histogram. */
public final class CrossingDelays {
    /** By the number of bits in the delay. */
    private final long[] counts = new long[Long.SIZE];

    private long least = Long.MAX_VALUE;
    private int sender;
    private int receiver;

    public void add(int from, int to, long delay) {
        counts[Long.SIZE - Long.numberOfLeadingZeros(delay)]++;
        if (delay < least) {
            least = delay;
            sender = from;
            receiver = to;
        }
    }

    /** Adds another's delays to these, and leaves it empty. */
    public void takeFrom(CrossingDelays other) {
        for (int bits = 0; bits < counts.length; bits++) {
            counts[bits] += other.counts[bits];
        }
        if (other.least < least) {
            least = other.least;
            sender = other.sender;
            receiver = other.receiver;
        }
        Arrays.fill(other.counts, 0);
        other.least = Long.MAX_VALUE;
    }

    /** The lookahead, in ticks; {@code Long.MAX_VALUE} if nothing has crossed. */
    public long least() {
        return least;
    }

    /** The process that sent an event with the least delay. */
    public int sender() {
        return sender;
    }

    /** The process for which that event was. */
    public int receiver() {
        return receiver;
    }

    public long count() {
        return countBelowPowerOfTwo(Long.SIZE - 1);
    }

    /** How many delays were less than two to a power. */
    public long countBelowPowerOfTwo(int power) {
        long count = 0;
        for (int bits = 0; bits <= power; bits++) {
            count += counts[bits];
        }
        return count;
    }

    /** The median, to within a factor of two. */
    public long median() {
        long left = count() / 2;
        int bits = 0;
        while (bits < counts.length - 1 && (left -= counts[bits]) >= 0) {
            bits++;
        }
        return bits == 0 ? 0 : 1L << (bits - 1);
    }
}
