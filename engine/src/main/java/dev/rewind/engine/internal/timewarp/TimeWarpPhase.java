package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.process.Watchdog;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the workers of one phase share. */
final class TimeWarpPhase {
    /** The workers of all nodes. */
    final int workers;

    final long endTime;

    /** Whether there are more workers than cores, or a network's threads, so that spinning only keeps another from running. */
    final boolean crowded;

    final GvtRounds rounds;
    final EffectMerge output;
    final Watchdog watchdog;

    private final List<SpeculativeExecutor> here = new ArrayList<>();
    private final @Nullable FarWorkers remote;
    private final WorkerThreads pool;
    private final RunTotals totals;
    private final long began = System.nanoTime();
    private final long nanos;

    TimeWarpPhase(
            List<TimeWarpWorker> local,
            int workers,
            long endTime,
            long nanos,
            RunTotals totals,
            WorkerThreads pool,
            @Nullable FarWorkers remote) {
        this.workers = workers;
        this.endTime = endTime;
        this.nanos = nanos;
        this.totals = totals;
        this.pool = pool;
        this.remote = remote;
        local.forEach(worker -> here.add(worker.executor));
        crowded = remote != null || pool.areCrowded(workers);
        rounds = remote == null ? new GvtRounds(workers) : remote.rounds();
        output = remote == null ? new EffectMerge() : remote.effects();
        watchdog = new Watchdog(here);
    }

    /** Whether the phase should end. Only the thread that called {@code run} asks. */
    boolean isDue() {
        long now = System.nanoTime();
        if (totals.isSampleDue(now)) {
            sample(now);
        }
        return now - began > nanos || Thread.currentThread().isInterrupted();
    }

    /** The other workers' counts are read without synchronisation: they only grow, and a stale one does no harm. */
    private void sample(long now) {
        long ticks = 0;
        long committed = remote == null ? 0 : remote.committedElsewhere();
        long rolledBack = remote == null ? 0 : remote.rolledBackElsewhere();
        for (SpeculativeExecutor executor : here) {
            ticks = Math.max(ticks, executor.lastCommitTime);
            committed += executor.committed;
            rolledBack += executor.rolledBack;
        }
        totals.sample(now, ticks, committed, rolledBack);
    }

    /** Whether a worker has died of something other than a model's event, so that the others must not wait for it. */
    boolean isBroken() {
        return pool.isBroken() || (remote != null && remote.isBroken());
    }
}
