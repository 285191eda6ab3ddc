package dev.rewind.engine.internal.windows;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.placement.TrafficSample;
import dev.rewind.engine.internal.process.KernelImage;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.spi.Profile;
import dev.rewind.runtime.spi.Ambient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs the workers of one placement through windows of virtual time, with no log. That bets that no process will be
 * sent an event for a time that it has passed. If the bet is lost, or an event throws or stops the run, the processes
 * go back to their last saved state and replay up to that window, which the caller then handles in order.
 */
public final class Windows {
    /**
     * How to run a phase.
     *
     * @param width in ticks; with 0, each window is a single order of a single time, which is always safe
     * @param threads at most as many as there are workers; a thread runs its share of them in turn
     * @param stress the seed that chooses the order of those turns, if any
     */
    public record Plan(long width, int threads, long nanos, long mostWindows, OptionalLong stress) {}

    /**
     * How a phase went.
     *
     * @param finished whether no event is left before the end time
     * @param delays of the events that crossed between workers
     * @param nanosPerEvent by worker
     * @param failure the window that has to be handled in order, if any; the processes are then at its beginning
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Summary(
            boolean finished,
            long rounds,
            CrossingDelays delays,
            double[] nanosPerEvent,
            @Nullable Failure failure) {}

    /**
     * A window that could not be completed.
     *
     * @param given the effects of the batches before this place have been run
     * @param effectFailure what the next effect threw, if that is the cause
     * @param lostBet whether an event came too late
     */
    public record Failure(
            BatchKey end, BatchKey given, @Nullable Throwable effectFailure, boolean lostBet) {}

    /** Some windows in a row. The same width from the same state gives the same windows, so a replay cannot fail. */
    private record Leg(long width, long windows) {}

    private final ProcessControl[] processes;
    private final List<PendingEvents> pending;
    private final Placement placement;
    private final long endTime;
    private final WorkerThreads pool;
    private final List<List<ProcessControl>> shares = new ArrayList<>();
    private final List<WindowWorker> workers = new ArrayList<>();
    private final @Nullable KernelImage[] images;
    private final List<Leg> sinceSave = new ArrayList<>();
    private final @Nullable FarWindows far;
    private long committedSinceSave;

    /** Takes charge of processes with no owners, whose events have been dealt out. The first call must be to save. */
    public Windows(
            ProcessControl[] processes,
            List<PendingEvents> pending,
            Placement placement,
            long endTime,
            WorkerThreads pool) {
        this(processes, pending, placement, endTime, pool, null);
    }

    /** With far workers, the placement has those too, and every node must make the same calls with the same plans. */
    public Windows(
            ProcessControl[] processes,
            List<PendingEvents> pending,
            Placement placement,
            long endTime,
            WorkerThreads pool,
            @Nullable FarWindows far) {
        this.far = far;
        this.processes = processes;
        this.pending = pending;
        this.placement = placement;
        this.endTime = endTime;
        this.pool = pool;
        images = new KernelImage[placement.workers];
        for (int worker = 0; worker < placement.workers; worker++) {
            shares.add(new ArrayList<>(isHere(worker) ? processes.length / placement.workers : 0));
        }
        for (ProcessControl process : processes) {
            if (process.id >= 0 && isHere(placement.workerOf(process.id))) {
                shares.get(placement.workerOf(process.id)).add(process);
            }
        }
        makeWorkers();
    }

    private boolean isHere(int worker) {
        return far == null || far.isHere(worker);
    }

    private @Nullable Border border() {
        return far == null ? null : new Border(far, workers, placement.table());
    }

    private void makeWorkers() {
        int count = placement.workers;
        @Nullable Outbox[][][] outboxes = new Outbox[2][count][count];
        workers.clear();
        for (int index = 0; index < count; index++) {
            workers.add(new WindowWorker(processes, pending.get(index), index, placement.table(), outboxes));
        }
        for (WindowWorker worker : workers) {
            for (ProcessControl process : shares.get(worker.worker)) {
                process.assignTo(worker);
            }
        }
    }

    /**
     * Saves the state that a replay will start from.
     *
     * @throws SimulationException if some of it could not be put back; no window may be run then
     */
    public void save(int threads) {
        Arrays.fill(images, null);
        sinceSave.clear();
        committedSinceSave = 0;
        pool.run(threads, thread -> {
            for (int worker = thread; worker < images.length; worker += threads) {
                images[worker] = new KernelImage(shares.get(worker), pending.get(worker), false);
            }
        });
    }

    /** Has each worker note what it sends, in the sample of the same number. */
    public void sampleInto(List<TrafficSample> samples) {
        workers.forEach(worker -> worker.sampleInto(samples.get(worker.worker)));
    }

    /** The time of the first pending event; {@code Long.MAX_VALUE} if there is none. */
    public long nextTime() {
        BatchKey first = new BatchKey();
        lower(first);
        return first.time;
    }

    /**
     * Lowers a key to the first pending event, if there is one. Before the end time that may be an anti-event: removing
     * it would make the next window begin elsewhere than it does in a replay.
     */
    public void lower(BatchKey key) {
        for (WindowWorker worker : workers) {
            BatchKey first = new BatchKey();
            pending.get(worker.worker).lower(first);
            if (first.time < endTime || worker.hasRealEvent()) {
                pending.get(worker.worker).lower(key);
            }
        }
    }

    /** Runs a phase. After a failure, this object is of no further use. */
    public Summary run(Plan plan, RunTotals totals) {
        long[] before = new long[workers.size()];
        for (WindowWorker worker : workers) {
            before[worker.worker] = worker.committed;
            worker.busyNanos = 0;
        }
        WindowPhase phase = new WindowPhase(plan, endTime, workers, pool, totals, border());
        WindowLoop[] loops = runLoops(phase);
        WindowLoop first = loops[0];
        CrossingDelays delays = new CrossingDelays();
        double[] nanosPerEvent = new double[workers.size()];
        long uncommitted = 0;
        boolean lostBet = false;
        for (WindowWorker worker : workers) {
            long committed = worker.committed - before[worker.worker];
            double idle = !isHere(worker.worker) ? 0 : loops[worker.worker % plan.threads()].idleNanos / 1e9;
            totals.book(worker.worker, new Profile.Load(committed, 0, worker.busyNanos / 1e9, idle));
            totals.time = Math.max(totals.time, worker.committedTime);
            nanosPerEvent[worker.worker] = worker.busyNanos / (committed + 1.0);
            delays.takeFrom(worker.delays);
            committedSinceSave += committed;
            uncommitted += worker.handled() - worker.committed;
            lostBet |= worker.straggled;
        }
        if (far != null && phase.effectFailure != null) {
            // The other nodes would have to replay as far as this one, and do not know where its effects failed.
            SequentialExecutor.<RuntimeException>rethrow(phase.effectFailure);
        }
        note(plan.width(), phase.effectFailure == null ? first.windows : phase.windowsBeforeFailure);
        if (!first.all.has(Meeting.FAILED) && phase.effectFailure == null) {
            return new Summary(first.all.floor.time >= endTime, first.round, delays, nanosPerEvent, null);
        }
        long undone = committedSinceSave + uncommitted;
        totals.book(0, new Profile.Load(0, undone, 0, 0));
        if (lostBet) {
            totals.conflicts.add(delays.sender(), delays.receiver(), undone);
        }
        goBack(plan);
        Failure failure = new Failure(first.end, phase.given, phase.effectFailure, lostBet);
        return new Summary(false, first.round, delays, nanosPerEvent, failure);
    }

    private WindowLoop[] runLoops(WindowPhase phase) {
        WindowLoop[] loops = new WindowLoop[phase.threads];
        pool.run(phase.threads, thread -> {
            List<WindowWorker> own = new ArrayList<>();
            for (int worker = thread; worker < workers.size(); worker += phase.threads) {
                if (isHere(worker)) {
                    own.add(workers.get(worker));
                }
            }
            loops[thread] = new WindowLoop(phase, thread, own);
            loops[thread].run();
        });
        for (WindowWorker worker : workers) {
            worker.clearOutboxes(0);
            worker.clearOutboxes(1);
        }
        return loops;
    }

    private void note(long width, long windows) {
        int last = sinceSave.size() - 1;
        if (last >= 0 && sinceSave.get(last).width() == width) {
            sinceSave.set(last, new Leg(width, sinceSave.get(last).windows() + windows));
        } else if (windows > 0) {
            sinceSave.add(new Leg(width, windows));
        }
    }

    /** Restores the saved state, and replays the windows that were completed since. */
    private void goBack(Plan last) {
        Ambient.enter(null);
        for (int worker = 0; worker < images.length; worker++) {
            pending.set(worker, requireNonNull(images[worker]).restore());
        }
        makeWorkers();
        for (Leg leg : sinceSave) {
            Plan plan = new Plan(leg.width(), last.threads(), Long.MAX_VALUE, leg.windows(), last.stress());
            if (runLoops(new WindowPhase(plan, endTime, workers, pool, null, border()))[0].windows != leg.windows()) {
                throw new SimulationException(
                        "[verify] run again from a saved state, the model did something else. It depends on something"
                                + " outside its state, such as an @Untracked field. The verifying engine can find it.",
                        null);
            }
        }
    }
}
