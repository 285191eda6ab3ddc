package dev.rewind.engine.internal.kernel;

/**
 * Chooses how many workers the next phase has, by trying. It keeps to the number that last committed events fastest,
 * and tries a rival for a short phase in between. Each time the rival loses, the next trial waits longer, so trials
 * cost a small and shrinking share of the run.
 */
final class Governor {
    private static final long TRIAL = 20_000_000;
    private static final long SHORTEST_STAY = 4 * TRIAL;
    private static final long LONGEST_STAY = 200 * TRIAL;

    /** A stay is at least this many times as long as it took to move the events for it. */
    private static final int STAY_OVER_MOVE = 30;

    private final int most;
    private int chosen;
    private int rival;
    private boolean trying;
    private boolean compared;
    private boolean tryFewer = true;
    private double chosenRate;
    private long stay = 2 * SHORTEST_STAY;
    private long moveNanos;

    Governor(int most) {
        this.most = most;
        chosen = most;
    }

    int workers() {
        return trying ? rival : chosen;
    }

    long nanos() {
        if (most == 1) {
            return Long.MAX_VALUE;
        }
        return trying ? Math.max(TRIAL, moveNanos) : Math.max(stay, STAY_OVER_MOVE * moveNanos);
    }

    boolean hasCompared() {
        return compared;
    }

    /** Takes in how the last phase went, and how long it took to set up. */
    void observe(long committed, long nanos, long setUpNanos) {
        double rate = (double) committed / nanos;
        moveNanos = setUpNanos;
        if (!trying) {
            chosenRate = rate;
            rival = nextRival();
        } else if (rate > chosenRate) {
            chosen = rival;
            stay = SHORTEST_STAY;
        } else {
            stay = Math.min(LONGEST_STAY, stay * 3);
            tryFewer = !tryFewer;
        }
        compared |= trying;
        trying = !trying;
    }

    /** Half or double; and one worker, which alone has no overhead, in place of two. */
    private int nextRival() {
        boolean fewer = chosen == most || (tryFewer && chosen > 1);
        return fewer ? (chosen <= 4 ? 1 : chosen / 2) : Math.min(most, chosen == 1 ? 4 : 2 * chosen);
    }
}
