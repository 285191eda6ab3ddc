package dev.rewind.engine.internal.timewarp;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.spi.Profile;
import dev.rewind.runtime.spi.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Time Warp on one placement: the workers of this node, each with a thread, and the channels between them. */
public final class TimeWarp {

    private final List<TimeWarpWorker> workers = new ArrayList<>();
    /** On all nodes. */
    private final int allWorkers;

    private final WorkerThreads pool;
    private final @Nullable FarWorkers remote;
    private @Nullable String refusal;

    /**
     * Takes charge of processes that have owners, and whose events have been dealt out.
     *
     * @param placement with remote workers, it has those too
     */
    public TimeWarp(
            ProcessControl[] processes,
            List<PendingEvents> pending,
            Placement placement,
            OptionalLong stress,
            WorkerThreads pool,
            @Nullable FarWorkers remote) {
        allWorkers = placement.workers;
        this.pool = pool;
        this.remote = remote;
        int first = remote == null ? 0 : remote.firstHere();
        int count = remote == null ? placement.workers : remote.inbound().length;
        Channel[][] channels = new Channel[count][placement.workers];
        for (Channel[] from : channels) {
            Arrays.setAll(from, to -> new Channel());
        }
        for (int i = 0; i < count; i++) {
            int index = first + i;
            List<Channel> inboxes = new ArrayList<>();
            for (int other = 1; other < count; other++) {
                inboxes.add(channels[(i + other) % count][index]);
            }
            OptionalLong seed = stress.isPresent() ? OptionalLong.of(stress.getAsLong() * 31 + index) : stress;
            SpeculativeExecutor executor =
                    new SpeculativeExecutor(processes, pending.get(index), index, placement, channels[i]);
            FarWorkers.Uplink uplink = null;
            if (remote != null) {
                inboxes.add(remote.inbound()[i]);
                uplink = remote.uplink(executor, channels[i]);
            }
            Inbox inbox = new Inbox(inboxes.toArray(new Channel[0]), pending.get(index), seed);
            workers.add(new TimeWarpWorker(index, executor, inbox, channels[i], uplink));
        }
        for (ProcessControl process : processes) {
            int local = process.id < 0 ? -1 : placement.workerOf(process.id) - first;
            if (local >= 0 && local < count) {
                SpeculativeExecutor executor = workers.get(local).executor;
                process.assignTo(executor);
                Ownership.move(requireNonNull(process.owner), executor.journal);
            }
        }
    }

    /** What an event stored that cannot be logged, if that ended the last phase. The event is pending again. */
    public @Nullable String refusal() {
        return refusal;
    }

    /** Between phases, lowers a key to this node's first pending event, if there is one. */
    public void lower(BatchKey key) {
        for (TimeWarpWorker worker : workers) {
            if (worker.executor.hasRealEvent()) {
                new PendingEvents(worker.executor.events, worker.executor.queue).lower(key);
            }
        }
    }

    /** Runs a phase: until the run ends, and returns why; or for about this many nanoseconds, and returns null. */
    public @Nullable StopReason run(long endTime, long nanos, RunTotals totals) {
        long began = System.nanoTime();
        TimeWarpPhase phase = new TimeWarpPhase(workers, allWorkers, endTime, nanos, totals, pool, remote);
        pool.run(workers.size(), thread -> workers.get(thread).run(phase));
        if (remote != null) {
            remote.awaitEnd();
        }
        long took = System.nanoTime() - began;
        for (TimeWarpWorker worker : workers) {
            SpeculativeExecutor executor = worker.executor;
            worker.inbox.receiveAll();
            executor.leastSent.setNever();
            double busy = Math.max(1, took - worker.idleNanos) / 1e9;
            totals.book(
                    executor.worker,
                    new Profile.Load(executor.committed, executor.rolledBack, busy, worker.idleNanos / 1e9));
            totals.conflicts.absorb(executor.conflicts);
            totals.time = Math.max(totals.time, executor.lastCommitTime);
            executor.committed = 0;
            executor.rolledBack = 0;
        }
        phase.output.emit(new BatchKey());
        return reason(endTime);
    }

    private @Nullable StopReason reason(long endTime) {
        for (TimeWarpWorker worker : workers) {
            SpeculativeExecutor.Halt own = worker.ownHalt;
            if (own != null && remote == null && own.onlyIfLogged()) {
                refusal = worker.executor.processes[own.process()].name() + ": "
                        + requireNonNull(requireNonNull(own.failure()).getCause())
                                .getMessage();
                return null;
            }
            if (own != null && own.failure() != null) {
                throw own.failure();
            }
            if (own != null) {
                return StopReason.STOPPED;
            }
        }
        if (workers.get(0).safe.time >= endTime) {
            boolean more = workers.stream().anyMatch(worker -> worker.executor.hasRealEvent());
            return more ? StopReason.END_TIME : StopReason.NO_EVENTS;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }
}
