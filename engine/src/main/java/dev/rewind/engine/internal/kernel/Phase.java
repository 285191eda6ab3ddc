package dev.rewind.engine.internal.kernel;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the workers of one phase share. */
final class Phase {
    final int workers;
    final long endTime;
    final boolean hasIrrevocable;

    /** Whether there are more workers than cores, or a network's threads, so that spinning only keeps another from running. */
    final boolean crowded;

    final Rounds rounds;
    final Output output;
    final Watchdog watchdog;

    private final List<Worker> crew;
    private final @Nullable Exchange exchange;
    private final Tally tally;
    private final long began = System.nanoTime();
    private final long nanos;
    private final AtomicReference<@Nullable Throwable> breakdown = new AtomicReference<>();

    Phase(
            List<Worker> crew,
            long endTime,
            long nanos,
            boolean hasIrrevocable,
            Tally tally,
            @Nullable Exchange exchange) {
        this.exchange = exchange;
        this.crew = crew;
        this.tally = tally;
        workers = exchange == null ? crew.size() : exchange.plan().placement.workers;
        this.endTime = endTime;
        this.nanos = nanos;
        this.hasIrrevocable = hasIrrevocable;
        crowded = exchange != null || workers > Runtime.getRuntime().availableProcessors();
        rounds = exchange == null ? new Rounds(workers) : exchange.plan().rounds;
        output = exchange == null ? new Output(hasIrrevocable) : exchange.plan().output;
        watchdog = new Watchdog(crew, exchange == null ? 0 : exchange.plan().first);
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
        long committed = exchange == null ? 0 : exchange.plan().committedElsewhere();
        long rolledBack = exchange == null ? 0 : exchange.plan().rolledBackElsewhere();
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
        return breakdown.get() != null || (exchange != null && exchange.isBroken());
    }

    void rethrowBreakdown() {
        Throwable cause = breakdown.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause != null) {
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
        if (exchange != null) {
            exchange.requireIntact();
        }
    }
}
