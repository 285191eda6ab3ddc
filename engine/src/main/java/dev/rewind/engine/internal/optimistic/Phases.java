package dev.rewind.engine.internal.optimistic;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.Pauses;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.engine.internal.windows.Windows;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journal;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs the phases of one run, each by any method and placement. Between two nothing is uncommitted, so the processes
 * and their events can pass from one method to another.
 */
final class Phases implements AutoCloseable {
    final ProcessControl[] processes;
    final RunTotals totals;
    final long endTime;
    final Pauses pauses;

    private final List<PendingEvents> pending;
    private final Journal journal;
    private final WorkerThreads pool = new WorkerThreads();

    /** Whichever of these is not null has the processes. */
    private @Nullable SequentialExecutor sequential;

    private @Nullable Windows windows;
    private @Nullable TimeWarp timeWarp;
    private @Nullable Placement placement;

    /** The journal is off, and is for owners that no worker has yet. */
    Phases(
            ProcessControl[] processes,
            List<PendingEvents> pending,
            long endTime,
            Journal journal,
            RunTotals totals,
            Pauses pauses) {
        this.pauses = pauses;
        this.processes = processes;
        this.pending = pending;
        this.endTime = endTime;
        this.journal = journal;
        this.totals = totals;
    }

    /** Gathers the processes on one worker, unless they are there. */
    SequentialExecutor sequential() {
        SequentialExecutor executor = sequential;
        if (executor == null) {
            leave(Placement.single(processes.length));
            Owners.release(processes);
            sequential = executor = new SequentialExecutor(processes, pending.get(0));
        }
        Ambient.enter(executor);
        return executor;
    }

    /** Runs on one worker: until the run ends, and returns why; or for about this many nanoseconds, and returns null. */
    @Nullable
    StopReason runAlone(long nanos) {
        return sequential().run(BatchKey.at(endTime, 0), nanos, totals);
    }

    /** Runs on one worker until the run ends. */
    StopReason finishAlone() {
        return pauses.between(this::runAlone);
    }

    /** Whether {@link #windows} would find them ready. */
    boolean areInWindows(Placement wanted) {
        return windows != null && wanted.equals(placement);
    }

    /**
     * Sets up windows on a placement and saves their state, unless they are set up.
     *
     * @throws SimulationException if the state cannot be saved; the run may then go on alone
     */
    Windows windows(Placement wanted, int threads) {
        Windows running = windows;
        if (running == null || !wanted.equals(placement)) {
            leave(wanted);
            Owners.release(processes);
            // Models often gather their results at the last instant, with no delay, which would lose the bet.
            long last = endTime == Long.MAX_VALUE ? endTime : endTime - 1;
            running = new Windows(processes, pending, wanted, last, pool);
            running.save(threads);
            windows = running;
        }
        return running;
    }

    /** Completes a phase of windows, by handling a window that failed in order. Returns why the run ended, if it did. */
    @Nullable
    StopReason conclude(Windows.Summary summary) {
        Windows.Failure failure = summary.failure();
        if (failure != null) {
            SequentialExecutor executor = sequential();
            executor.skipEffects(failure.given(), failure.effectFailure());
            StopReason reason = executor.run(failure.end(), Long.MAX_VALUE, totals);
            return reason == StopReason.END_TIME ? null : reason;
        }
        if (summary.finished()) {
            long next = requireNonNull(windows).nextTime();
            return next < endTime ? finishAlone() : next == Long.MAX_VALUE ? StopReason.NO_EVENTS : StopReason.END_TIME;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    /**
     * Sets up Time Warp on a placement, unless it is set up.
     *
     * @throws SimulationException if the state cannot be logged; the run may then go on alone
     */
    TimeWarp timeWarp(Placement wanted, OptionalLong stress) {
        TimeWarp running = timeWarp;
        if (running == null || !wanted.equals(placement)) {
            leave(wanted);
            if (processes[0].owner == null) {
                Owners.give(processes, journal);
            }
            timeWarp = running = new TimeWarp(processes, pending, wanted, stress, pool, null);
        }
        return running;
    }

    private void leave(Placement next) {
        sequential = null;
        windows = null;
        timeWarp = null;
        if (!next.equals(placement)) {
            next.deal(pending);
            placement = next;
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
