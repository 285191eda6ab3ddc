package dev.rewind.engine.internal.optimistic;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.engine.internal.windows.Windows;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The optimistic engine for tests. A seed chooses each phase: its method, a scattered placement, and for windows a
 * width that often loses the bet, the threads, the order of their turns, and whether to save first. The first phases
 * are tiny, so that even a short run changes its method several times; later ones grow, so that a long run ends.
 */
final class StressedRun {
    private static final long FIRST_NANOS = 100_000;

    private final Phases phases;
    private final int workers;
    private final long seed;
    private final SplittableRandom random;
    private Placement placement;

    /** The least delay that has crossed, and the widest that has been the least of a phase. */
    private long least = Long.MAX_VALUE;

    private long typical = 1;

    StressedRun(Phases phases, int workers, long seed) {
        this.phases = phases;
        this.workers = workers;
        this.seed = seed;
        random = new SplittableRandom(seed);
        placement = Placement.scattered(phases.processes.length, workers, seed);
    }

    StopReason run() {
        phases.totals.threads = workers;
        StopReason reason = null;
        for (double length = 1; reason == null; length *= 1.5) {
            if (random.nextInt(4) == 0) {
                placement = Placement.scattered(phases.processes.length, workers, random.nextLong());
            }
            int choice = random.nextInt(8);
            reason = choice == 0 ? phases.runAlone(0) : choice < 4 ? timeWarp(length) : windows(length);
            if (reason == null) {
                phases.pauses.pauseIfDue();
            }
        }
        return reason;
    }

    private @Nullable StopReason timeWarp(double length) {
        TimeWarp running;
        try {
            running = phases.timeWarp(placement, OptionalLong.of(seed));
        } catch (SimulationException cannotLog) {
            return phases.finishAlone();
        }
        StopReason reason = running.run(phases.endTime, (long) (FIRST_NANOS * length), phases.totals);
        return running.refusal() == null ? reason : phases.finishAlone();
    }

    private @Nullable StopReason windows(double length) {
        int threads = random.nextBoolean() ? 1 : 1 + random.nextInt(Math.min(workers, 4));
        StopReason reason = null;
        boolean failed = false;
        // Several widths from one saved state, so that a replay has to retrace them.
        for (int legs = 1 + random.nextInt(4); legs > 0 && reason == null && !failed; legs--) {
            Windows running;
            try {
                running = phases.windows(placement, threads);
                if (random.nextInt(8) == 0) {
                    running.save(threads);
                }
            } catch (SimulationException cannotSave) {
                return phases.finishAlone();
            }
            long windows = 1 + random.nextLong((long) (4 * length));
            Windows.Summary summary = running.run(
                    new Windows.Plan(width(), threads, Long.MAX_VALUE, windows, OptionalLong.of(random.nextLong())),
                    phases.totals);
            long crossed = summary.delays().least();
            least = Math.min(least, crossed);
            typical = crossed == Long.MAX_VALUE ? typical : Math.max(typical, crossed);
            failed = summary.failure() != null;
            reason = phases.conclude(summary);
        }
        return reason;
    }

    /** A safe width, the lookahead that has been seen, or one beyond it. */
    private long width() {
        int choice = random.nextInt(5);
        long wide = Math.min(typical, Long.MAX_VALUE / 16);
        return choice == 0
                ? 0
                : choice < 3 && least != Long.MAX_VALUE ? least : 1 + random.nextLong(wide << random.nextInt(4));
    }
}
