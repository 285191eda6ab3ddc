package dev.rewind.model.internal.graph;

import dev.rewind.model.ModelException;

/** Converts between the model's unit of time and ticks. */
public record TimeScale(double resolution, boolean ends) {
    /** The time that never comes. */
    public static final long NEVER = Long.MAX_VALUE;

    /** An infinite time. As in Ptolemy II, its events come last in a run that has no stop time. */
    public static final long INFINITE = 9_100_000_000_000_000_000L;

    private static final double MOST_TICKS = 9e18;

    public double time(long ticks) {
        return ticks >= INFINITE ? Double.POSITIVE_INFINITY : (double) ticks * resolution;
    }

    /** A limit in ticks; one too large to count is never reached. */
    public long horizon(double time) {
        return time / resolution >= MOST_TICKS ? NEVER : ticks(time);
    }

    public long ticks(double time) {
        double ticks = time / resolution;
        return Math.abs(ticks) < MOST_TICKS ? Math.round(ticks) : beyond(time);
    }

    public long after(long start, double delay) {
        long ticks = ticks(delay);
        if (ticks >= INFINITE || start >= INFINITE) {
            return Math.max(ticks, start);
        }
        return Math.abs((double) start + (double) ticks) < MOST_TICKS ? start + ticks : beyond(time(start) + delay);
    }

    /** What lies past all countable times is past the stop time too, if there is one. */
    private long beyond(double time) {
        if (time > 0 && ends) {
            return NEVER;
        }
        if (time == Double.POSITIVE_INFINITY) {
            return INFINITE;
        }
        throw new ModelException(
                Double.isNaN(time)
                        ? "a time or a delay is not a number"
                        : "the time " + time + " is too far out for a timeResolution of " + resolution
                                + "; choose a coarser one, or a stopTime");
    }
}
