package dev.rewind.engine.internal.threads;

import java.util.concurrent.locks.LockSupport;

/** How a thread waits for another: it spins, then yields, then sleeps, so that a busy machine only slows the run. */
public final class Backoff {
    private static final long SPIN_NANOS = 15_000;
    private static final long YIELD_NANOS = 1_500_000;
    private static final long NAP_NANOS = 50_000;

    private Backoff() {}

    /** Whether a thread that has waited so long had better sleep. */
    static boolean isLong(long waitedNanos) {
        return waitedNanos > YIELD_NANOS;
    }

    /**
     * Waits a little, and returns whether it slept.
     *
     * @param waitedNanos how long the thread has waited so far
     * @param crowded whether there are more threads than cores, so that spinning only keeps another from running
     */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding is the point: the awaited thread may need this core.
    public static boolean pause(long waitedNanos, boolean crowded) {
        if (isLong(waitedNanos)) {
            LockSupport.parkNanos(NAP_NANOS);
            return true;
        }
        if (crowded || waitedNanos > SPIN_NANOS) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
        return false;
    }
}
