package dev.rewind.engine.internal.policy;

/** Gives a rival choice some phases. It wins by being faster twice in a row, and loses once it has used up a stake. */
final class ThreadTrial {
    private static final int WINS = 2;

    enum Verdict {
        OPEN,
        WON,
        LOST
    }

    final Choice rival;
    private final double stakeNanos;
    private double lostNanos;
    private long nanos;
    private int wins;

    ThreadTrial(Choice rival, double stakeNanos) {
        this.rival = rival;
        this.stakeNanos = stakeNanos;
    }

    /** Takes in a phase of the rival's, which ran at some multiple of the leader's speed. */
    Verdict observe(long phaseNanos, long setUpNanos, double speed) {
        nanos += phaseNanos;
        lostNanos += setUpNanos + phaseNanos * (1 - speed);
        wins = speed > 1 ? wins + 1 : 0;
        // A rival that is about as fast would never use up the stake, so its time is limited too.
        boolean spent = lostNanos > stakeNanos || nanos > 4 * stakeNanos;
        return wins == WINS ? Verdict.WON : wins == 0 && spent ? Verdict.LOST : Verdict.OPEN;
    }

    /** What the trial has cost beside leaving the run to the leader. */
    double lostNanos() {
        return Math.max(0, lostNanos);
    }
}
