package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.process.Watchdog;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.Backoff;
import dev.rewind.engine.internal.threads.WorkerThreads;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What the threads share while they run windows of one width. */
final class WindowPhase {
    /** An interrupt waits this long for a window to end. After that, the window is given up. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    final int threads;
    final long width;
    final long endTime;
    final Meeting meeting;

    /** On several nodes: the way to the others, and where the first thread tells the rest what all have reported. */
    final @Nullable Border border;

    final Meeting verdict = new Meeting(1);

    /** The first pending event when the phase began. */
    final BatchKey floor = new BatchKey();

    /** The effects of the batches before this place have been run. */
    final BatchKey given = new BatchKey();

    /** What an effect threw, and how many windows were complete before the one of that effect. */
    @Nullable
    Throwable effectFailure;

    long windowsBeforeFailure;

    private final Windows.Plan plan;
    private final List<WindowWorker> workers;
    private final WorkerThreads pool;
    private final @Nullable RunTotals totals;
    private final Watchdog watchdog;
    private final EffectMerge merge;
    private final long began = System.nanoTime();
    private final long committedBefore;
    private boolean anyEffects;

    /** Without totals it is a replay, which runs no effect, reports nothing, and cannot be interrupted. */
    WindowPhase(
            Windows.Plan plan,
            long endTime,
            List<WindowWorker> workers,
            WorkerThreads pool,
            @Nullable RunTotals totals,
            @Nullable Border border) {
        this.border = border;
        merge = border == null ? new EffectMerge() : border.far.newEffects();
        this.plan = plan;
        this.endTime = endTime;
        this.workers = workers;
        this.pool = pool;
        this.totals = totals;
        threads = plan.threads();
        width = plan.width();
        meeting = new Meeting(threads);
        watchdog = new Watchdog(workers);
        long committed = 0;
        for (WindowWorker worker : workers) {
            new PendingEvents(worker.events, worker.queue).lower(floor);
            committed += worker.committed;
        }
        committedBefore = committed;
        if (border != null) {
            border.lower(floor);
        }
        given.set(floor.time, floor.order, 0);
    }

    /** Whether its windows have been run before. */
    boolean isReplay() {
        return totals == null;
    }

    /** First thread only. Returns the flags with which it ends the phase, or gives up the window, if it should. */
    int decide(long now, long windowNanos, long windows) {
        if (totals == null) {
            return windows >= plan.mostWindows() ? Meeting.PAUSE : 0;
        }
        if (totals.isSampleDue(now)) {
            sample(now, totals);
        }
        boolean interrupted = Thread.currentThread().isInterrupted();
        if (effectFailure != null || (interrupted && windowNanos > PATIENCE_NANOS)) {
            return Meeting.FAILED;
        }
        return interrupted || windows >= plan.mostWindows() || now - began > plan.nanos() ? Meeting.PAUSE : 0;
    }

    /** The other workers' counts are read without synchronisation: they only grow, and a stale one does no harm. */
    private void sample(long now, RunTotals into) {
        long ticks = 0;
        long committed = -committedBefore;
        for (WindowWorker worker : workers) {
            ticks = Math.max(ticks, worker.committedTime);
            committed += worker.committed;
        }
        into.sample(now, ticks, committed, 0);
    }

    /** First thread only. Runs the effects before the floor of a round in which no worker failed: they are final. */
    void giveEffects(long round, Meeting.Report all, long windows) {
        if (all.has(Meeting.EFFECTS)) {
            anyEffects = true;
            for (WindowWorker worker : workers) {
                if (totals != null) {
                    worker.effectsOf(round).forEach(merge.collector);
                }
                worker.effectsOf(round).clear();
            }
        }
        given.set(all.floor);
        if (anyEffects) {
            try {
                merge.emit(all.floor);
            } catch (Throwable thrown) {
                effectFailure = thrown;
                windowsBeforeFailure = windows;
                given.set(merge.last);
            }
        }
    }

    /** Under stress, puts a thread's workers in an order that the seed chooses. */
    void shuffle(List<WindowWorker> own, long round) {
        if (plan.stress().isPresent() && own.size() > 1) {
            Collections.shuffle(own, new Random(plan.stress().getAsLong() + 0x9e3779b97f4a7c15L * round));
        }
    }

    /** Waits a little for the other threads. Returns false if one of them has broken down. */
    boolean await(long waitedNanos) {
        if (Backoff.pause(waitedNanos, pool.areCrowded(threads))) {
            watchdog.waiting();
        }
        return !pool.isBroken();
    }
}
