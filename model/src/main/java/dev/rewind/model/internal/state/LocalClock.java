package dev.rewind.model.internal.state;

/** Converts between the time around a composite and the time inside, in ticks. It may be offset, stopped, or run at another rate. */
public final class LocalClock {
    /** Times from here on stand for infinity. */
    private static final long ENDLESS = 9_100_000_000_000_000_000L;
    /** At a rate other than 1, elapsed time goes through a double in the model's unit, and is rounded as in Ptolemy II. */
    private final double resolution;

    private long outerAnchor;
    private long localAnchor;
    private double rate = 1;
    private boolean stopped;
    private long lastRead;
    /** The local time to which resuming goes back, for a clock that runs though it is suspended. */
    private long resumesAt = Long.MIN_VALUE;
    // The last request. At a rate other than 1, converting its outer time back could miss it by a tick.
    private long askedOuter = Long.MIN_VALUE;
    private long askedLocal;

    public LocalClock(double resolution) {
        this.resolution = resolution;
    }
    /** Runs on from a pair of times. */
    public void set(long outer, long local) {
        outerAnchor = outer;
        localAnchor = local;
        lastRead = local;
        stopped = false;
        askedOuter = Long.MIN_VALUE;
    }
    /** Runs at another rate, from the time that was last noted. */
    public void changeRate(long outer, double newRate) {
        if (newRate == rate) {
            return;
        }
        boolean wasStopped = stopped;
        set(outer, lastRead);
        stopped = wasStopped;
        rate = newRate;
    }
    /** Notes the local time, for {@link #stop} and {@link #changeRate}. */
    public void note(long outer) {
        lastRead = toLocal(outer);
    }
    /** Stands still at the time that was last noted. */
    public void stop(long outer) {
        set(outer, lastRead);
        stopped = true;
    }
    /** Goes on from where it stopped. */
    public void resume(long outer) {
        if (stopped) {
            set(outer, resumesAt == Long.MIN_VALUE ? localAnchor : resumesAt);
            resumesAt = Long.MIN_VALUE;
        }
    }
    /** Runs on, but loses that time when it is next resumed. */
    public void runWhileSuspended() {
        resumesAt = localAnchor;
        stopped = false;
    }

    public long toLocal(long outer) {
        if (stopped || outer >= ENDLESS) {
            return stopped ? localAnchor : outer;
        }
        if (rate == 1) {
            return outer - outerAnchor + localAnchor;
        }
        return outer == askedOuter
                ? askedLocal
                : localAnchor + Math.round((double) (outer - outerAnchor) * resolution * rate / resolution);
    }
    /** The outer time at which to ask for a firing at a local time. */
    public long toOuter(long local) {
        if (rate == 1 || local >= ENDLESS) {
            return local >= ENDLESS ? local : local - localAnchor + outerAnchor;
        }
        askedLocal = local;
        askedOuter = outerAnchor + Math.round((double) (local - localAnchor) * resolution / rate / resolution);
        return askedOuter;
    }
}
