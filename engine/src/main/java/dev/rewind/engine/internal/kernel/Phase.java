package dev.rewind.engine.internal.kernel;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the workers of one phase share. */
final class Phase {
    final int workers;
    final long endTime;
    final boolean hasIrrevocable;

    /** Whether there are more workers than cores, so that spinning only keeps another from running. */
    final boolean crowded;

    final Rounds rounds;
    final Output output;
    final Watchdog watchdog;

    private final List<Worker> crew;
    private final Tally tally;
    private final long began = System.nanoTime();
    private final long nanos;
    private final AtomicReference<@Nullable Throwable> breakdown = new AtomicReference<>();

    Phase(List<Worker> crew, long endTime, long nanos, boolean hasIrrevocable, Tally tally) {
        this.crew = crew;
        this.tally = tally;
        workers = crew.size();
        this.endTime = endTime;
        this.nanos = nanos;
        this.hasIrrevocable = hasIrrevocable;
        crowded = workers > Runtime.getRuntime().availableProcessors();
        rounds = new Rounds(workers);
        output = new Output(hasIrrevocable);
        watchdog = new Watchdog(crew);
    }

    /** Whether the phase should end. Only the thread that called {@code run} asks. */
    boolean isDue() {
        long now = System.nanoTime();
        if (tally.isSampleDue(now)) {
            sample(now);
        }
        return now - began > nanos || Thread.currentThread().isInterrupted();
    }

    /** The other workers' counts are read without synchronisation: they only grow, and a stale one does no harm. */
    private void sample(long now) {
        long ticks = 0;
        long committed = 0;
        long rolledBack = 0;
        for (Worker worker : crew) {
            ticks = Math.max(ticks, worker.speculator.lastCommitTime);
            committed += worker.speculator.committed;
            rolledBack += worker.speculator.rolledBack;
        }
        tally.sample(now, ticks, committed, rolledBack);
    }

    /** Says that a worker has died of something other than a model's event, so the others must not wait for it. */
    void breakDown(Throwable cause) {
        breakdown.compareAndSet(null, cause);
    }

    boolean isBroken() {
        return breakdown.get() != null;
    }

    void rethrowBreakdown() {
        Throwable cause = breakdown.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause != null) {
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
    }
}
