package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.policy.SaveSchedule;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the phases of a run on several nodes. It takes measurements as arguments, and reads no clock.
 *
 * <ol>
 *   <li>A run begins in windows of width 0. The next width is the least delay that has crossed, but no more than the
 *       last phase covered, so that each bet rests on as many events as it risks.
 *   <li>If the workers wait more than they work, Time Warp is tried, and the faster method is kept. A busy JIT
 *       compiler takes a core from one worker, for whom all others then wait, so beside it they must wait far more.
 *   <li>The slower is tried again whenever the run has become twice as old.
 *   <li>A run whose nodes have no room for a copy of the state stays in Time Warp.
 * </ol>
 *
 * <p>Under stress a seed chooses instead, with short phases and widths that often lose the bet.
 */
final class NodePolicy {
    private static final long SHORTEST_PHASE = 100_000_000;
    private static final long LONGEST_PHASE = 1_000_000_000;
    private static final int PHASES_IN_AGE = 8;
    private static final int WINDOWS_WHILE_WIDENING = 16;

    /** A window that holds more work than this gains nothing, and delays output and interrupts. */
    private static final double MOST_WORK_NANOS = 20_000_000;

    /** A method is judged by the last of this many phases, since its code is cold in the first. */
    private static final int PHASES_A_TRIAL = 2;

    /** A worker that shares a core with both JIT compilers and the transport falls behind by this many times its work. */
    private static final int WAITS_FOR_A_COMPILER = 3;

    /**
     * How a phase went.
     *
     * @param busyNanos of a worker, on average
     * @param least the least delay that crossed
     * @param failed whether a window had to be done again
     * @param saveNanos what saving the state took, if it was saved
     * @param compileNanos for how long the caller's JIT compilers were at work
     */
    record Report(
            long events,
            long ticks,
            long nanos,
            long busyNanos,
            long least,
            boolean failed,
            long saveNanos,
            long compileNanos) {
        private boolean isMostlyWaiting() {
            double compiling = Math.min(1, (double) compileNanos / (nanos + 1));
            return nanos - saveNanos - busyNanos > busyNanos * (1 + WAITS_FOR_A_COMPILER * compiling);
        }
    }

    private final long endTime;
    private final boolean roomy;
    private final @Nullable SplittableRandom stress;
    private final SaveSchedule saves;
    private boolean inWindows;
    private boolean widening = true;
    private long width;
    private long least = Long.MAX_VALUE;
    private long age;
    private long nextTrial;
    private int trialPhases;
    private double rivalRate;

    NodePolicy(long endTime, boolean roomy, OptionalLong stress) {
        this.endTime = endTime;
        this.roomy = roomy;
        this.stress = stress.isPresent() ? new SplittableRandom(stress.getAsLong()) : null;
        saves = new SaveSchedule(endTime != Long.MAX_VALUE, 0);
        inWindows = roomy;
    }

    /** The next phase, which should not last much longer than some time. */
    Order next(long wantedNanos) {
        if (stress != null) {
            long nanos = 1 + stress.nextLong(age / 2 + 1);
            long wide = stress.nextBoolean() ? width : stress.nextLong(4 * Math.min(width, Integer.MAX_VALUE) + 4);
            return roomy && stress.nextBoolean()
                    ? new Order(Order.Kind.WINDOWS, wide, nanos, Long.MAX_VALUE, stress.nextInt(4) == 0)
                    : Order.timeWarp(endTime, nanos);
        }
        long nanos = Math.max(SHORTEST_PHASE, Math.min(Math.min(LONGEST_PHASE, wantedNanos), age / PHASES_IN_AGE));
        long windows = widening ? WINDOWS_WHILE_WIDENING : Long.MAX_VALUE;
        return inWindows
                ? new Order(Order.Kind.WINDOWS, width, nanos, windows, saves.isDue(age, (double) age))
                : Order.timeWarp(endTime, nanos);
    }

    void observe(Report report) {
        age += report.nanos();
        if (inWindows) {
            observeWindows(report);
        }
        double rate = report.events() / (report.nanos() + 1.0);
        if (!roomy || stress != null || (inWindows && widening)) {
            return;
        } else if (trialPhases > 0) {
            if (--trialPhases == 0) {
                inWindows ^= rate < rivalRate;
                nextTrial = 2 * age;
            }
        } else if (age >= nextTrial && (!inWindows || report.isMostlyWaiting())) {
            rivalRate = rate;
            trialPhases = PHASES_A_TRIAL;
            inWindows = !inWindows;
        }
    }

    private void observeWindows(Report report) {
        if (report.saveNanos() > 0) {
            saves.saved(report.saveNanos());
        }
        saves.ran(report.nanos() - report.saveNanos());
        if (report.failed()) {
            saves.failed();
        }
        least = Math.min(least, report.least());
        double reach = report.ticks() * Math.min(1, MOST_WORK_NANOS / (report.busyNanos() + 1.0));
        long next = Math.min(least, Math.max(1, (long) reach));
        widening = next / 2 > width;
        width = next;
    }
}
