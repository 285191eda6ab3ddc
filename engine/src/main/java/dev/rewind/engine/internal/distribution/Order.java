package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.spi.Packet;

/**
 * What the caller tells all nodes to do next.
 *
 * @param ticks the width of windows, or the time before which Time Warp ends
 * @param nanos how long a phase may last
 * @param save whether windows first save the state that a replay starts from
 */
record Order(Kind kind, long ticks, long nanos, long mostWindows, boolean save) {
    enum Kind {
        WINDOWS,
        TIME_WARP,
        SNAPSHOT,
        GATHER,
        END
    }

    /** One that is no phase. */
    static Order of(Kind kind) {
        return new Order(kind, 0, 0, 0, false);
    }

    static Order timeWarp(long endTime, long nanos) {
        return new Order(Kind.TIME_WARP, endTime, nanos, 0, false);
    }

    Packet write() {
        return Polls.letter()
                .putString(kind.name())
                .putLong(ticks)
                .putLong(nanos)
                .putLong(mostWindows)
                .putBoolean(save);
    }

    static Order read(Packet letter) {
        return new Order(
                Kind.valueOf(letter.getString()),
                letter.getLong(),
                letter.getLong(),
                letter.getLong(),
                letter.getBoolean());
    }
}
