package dev.rewind.engine.internal.policy;

/**
 * When windows save their state. Saving costs c every t, and a failure every m costs a replay of t / 2, so the sum is
 * least at t = sqrt(2 c m).
 */
public final class SaveSchedule {
    /** A run with an end time seldom fails at all. Until it has, m is taken to be this many times its age. */
    private static final int OPTIMISM = 16;

    /** The share of a run that saving and replay together may take for the sake of wider windows. */
    private static final double BUDGET = 0.05;

    private final boolean hasEndTime;
    private double cost;
    private long sinceSave;
    private int failures;

    /** A run with no end time may well end with a stop, which costs a replay as a lost bet does. */
    public SaveSchedule(boolean hasEndTime, long expectedCostNanos) {
        this.hasEndTime = hasEndTime;
        cost = (double) expectedCostNanos;
    }

    public void saved(long nanos) {
        cost = (double) nanos;
        sinceSave = 0;
    }

    /** What the last save took. */
    public long cost() {
        return (long) cost;
    }

    public void ran(long nanos) {
        sinceSave += nanos;
    }

    public void failed() {
        failures++;
    }

    /** Whether to save now, in a run of some age that has about so long to go. */
    public boolean isDue(long ageNanos, double nanosLeft) {
        double betweenFailures =
                hasEndTime && failures == 0 ? (double) OPTIMISM * ageNanos : ageNanos / (failures + 1.0);
        double interval = Math.sqrt(2 * cost * betweenFailures);
        return sinceSave >= interval && (failures > 0 || nanosLeft >= interval / 2);
    }

    /** How many lost bets keep a run of some length T within its budget: k of them cost about sqrt(2 c T k) in all. */
    public double affordableLosses(double runNanos) {
        return Math.max(1, BUDGET * BUDGET * runNanos / (2 * cost + 1));
    }
}
