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

    /** The order at which the first microstep of a token begins. */
    private final long earliest;

    private final int firstMicrostep;

    EventOrder(int ranks, int firstMicrostep) {
        last = ranks;
        rankBits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks + 1);
        int spare = Long.SIZE - 1 - 2 * rankBits;
        rankShift = rankBits + Math.min(MOST_GENERATION_BITS, spare / 3);
        microstepShift = rankShift + rankBits;
        mostMicrosteps = (1 << Math.min(MOST_MICROSTEP_BITS, Long.SIZE - 1 - microstepShift)) - 1;
        this.firstMicrostep = firstMicrostep;
        earliest = (long) firstMicrostep << microstepShift;
    }

    /** The microstep of an order; 0 for the -1 of initialization. */
    int microstep(long order) {
        return order < 0 ? 0 : (int) (order >>> microstepShift);
    }

    /** A rank at the microstep of a plain request for a later time. */
    long first(int rank) {
        return earliest | ((long) rank << rankShift);
    }
    /** A rank at a microstep. */
    long at(int microstep, int rank) {
        if (microstep > mostMicrosteps) {
            throw new ModelException(
                    "time has not advanced in " + mostMicrosteps + " microsteps; a loop with a delay of 0 never ends");
        }
        return ((long) microstep << microstepShift) | ((long) rank << rankShift);
    }

    /** A rank at the next microstep; during initialization, at the first. */
    long next(long current, int rank) {
        return next(current, firstMicrostep, rank);
    }
    /** A rank at a microstep, or at the next if that has been reached. */
    long next(long current, int microstep, int rank) {
        return at(current < 0 ? microstep : Math.max(microstep, microstep(current) + 1), rank);
    }

    /** A rank at the current tag. */
    long same(long current, int rank) {
        long plain = Math.max((long) microstep(current) << microstepShift, earliest) | ((long) rank << rankShift);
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
