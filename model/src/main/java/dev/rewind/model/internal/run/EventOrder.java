package dev.rewind.model.internal.run;

import dev.rewind.model.ModelException;

/**
 * Lays out the kernel's order within one time: microstep, rank, generation, inner rank. An event for a rank that has
 * been passed keeps the rank of its cause, and sorts just after it by generation and its own rank.
 */
final class EventOrder {
    private static final int MOST_GENERATION_BITS = 12;
    private static final int MOST_MICROSTEP_BITS = 24;

    /** A rank after all actors', for what happens at the end of a tag. */
    final int last;

    private final int rankBits;
    private final int rankShift;
    private final int microstepShift;
    private final int mostMicrosteps;

    EventOrder(int ranks) {
        last = ranks;
        rankBits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks + 1);
        int spare = Long.SIZE - 1 - 2 * rankBits;
        rankShift = rankBits + Math.min(MOST_GENERATION_BITS, spare / 3);
        microstepShift = rankShift + rankBits;
        mostMicrosteps = (1 << Math.min(MOST_MICROSTEP_BITS, Long.SIZE - 1 - microstepShift)) - 1;
    }

    /** The microstep of an order; 0 for the -1 of initialization. */
    int microstep(long order) {
        return order < 0 ? 0 : (int) (order >>> microstepShift);
    }

    /** A rank at microstep 0. */
    long first(int rank) {
        return (long) rank << rankShift;
    }

    /** A rank at the next microstep; during initialization, at the first. */
    long next(long current, int rank) {
        int microstep = current < 0 ? 0 : microstep(current) + 1;
        if (microstep > mostMicrosteps) {
            throw new ModelException(
                    "time has not advanced in " + mostMicrosteps + " microsteps; a loop with a delay of 0 never ends");
        }
        return ((long) microstep << microstepShift) | first(rank);
    }

    /** A rank at the current tag. */
    long same(long current, int rank) {
        long plain = ((long) microstep(current) << microstepShift) | first(rank);
        return plain > current ? plain : behind(current, rank);
    }

    private long behind(long current, int rank) {
        long generations = (1L << (rankShift - rankBits)) - 1;
        long generation = (current >>> rankBits) & generations;
        long base = current >>> rankBits << rankBits;
        if (generation > 0 && (base | rank) > current) {
            return base | rank;
        }
        if (generation == generations) {
            throw new ModelException(
                    "tokens have gone round " + generations + " times within one microstep; put a delay in the loop");
        }
        return (base + (1L << rankBits)) | rank;
    }
}
