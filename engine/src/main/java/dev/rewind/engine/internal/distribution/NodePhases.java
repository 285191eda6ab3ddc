package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.state.HeapWatch;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.engine.internal.windows.FarWindows;
import dev.rewind.engine.internal.windows.Windows;
import dev.rewind.engine.spi.Profile;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journal;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs one node's part of each phase. On the caller it also chooses the phases, and sums up what came of them. */
final class NodePhases {
    private final KernelState state;
    private final Polls polls;
    private final Shares shares;
    private final OptionalLong stress;
    private final long endTime;
    private final WorkerThreads pool;
    private final BatchKey given;
    private final FrameReceiver.Plan plan;
    private final NodePolicy policy;
    private PhaseReport last = new PhaseReport();
    private long byWindows;
    private long byTimeWarp;

    /** Whichever of these is not null has the processes. */
    private @Nullable Windows windows;

    private @Nullable TimeWarp timeWarp;
    private long saveNanos;

    /** The events have been dealt out. When this returns, every node is ready. */
    NodePhases(
            KernelState state,
            Polls polls,
            Shares shares,
            RunOptions options,
            long endTime,
            WorkerThreads pool,
            BatchKey given) {
        this.state = state;
        this.polls = polls;
        this.shares = shares;
        this.endTime = endTime;
        this.pool = pool;
        this.given = given;
        stress = options.stress();
        plan = polls.receiver.adopt(shares, given);
        AtomicBoolean roomy = new AtomicBoolean(!HeapWatch.isCrowdedForGood());
        polls.poll(
                Polls.letter().putBoolean(roomy.get()),
                (node, ready) -> roomy.compareAndSet(true, ready.getBoolean()),
                Polls::letter);
        policy = new NodePolicy(endTime, roomy.get(), stress);
    }

    /** On another node: runs a phase, and tells the caller how it went. */
    void follow(Order order) {
        RunTotals totals = new RunTotals(0, state.ticksPerUnit, progress -> {});
        polls.send(Polls.CALLER, run(order, totals).write(totals));
    }

    /**
     * On the caller: runs the next phase on all nodes. Returns why the run has ended, if it has.
     *
     * @param nanos after which the caller would like a pause
     */
    @Nullable
    StopReason lead(RunTotals totals, long nanos) {
        long began = System.nanoTime();
        long events = totals.committed;
        long ticks = totals.time;
        double busy = busySeconds(totals);
        long compiled = compileNanos();
        Order order = policy.next(nanos);
        PhaseReport report = runEverywhere(order, totals);
        long least = report.least;
        boolean failed = report.failedUntil > 0;
        if (failed) {
            // Time Warp is exact whatever the window held: a straggler, a stop or an exception.
            report = runEverywhere(Order.timeWarp(report.failedUntil, Long.MAX_VALUE), totals);
        }
        last = report;
        policy.observe(new NodePolicy.Report(
                totals.committed - events,
                totals.time - ticks,
                System.nanoTime() - began,
                (long) (1e9 * (busySeconds(totals) - busy) / shares.placement().workers),
                least,
                failed,
                saveNanos,
                compileNanos() - compiled));
        if (report.failure != null) {
            throw report.failure;
        } else if (report.stopped || report.floor.isNever()) {
            return report.stopped ? StopReason.STOPPED : StopReason.NO_EVENTS;
        } else if (report.floor.time >= endTime) {
            return StopReason.END_TIME;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    private static long compileNanos() {
        CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
        return compilers != null && compilers.isCompilationTimeMonitoringSupported()
                ? TimeUnit.MILLISECONDS.toNanos(compilers.getTotalCompilationTime())
                : 0;
    }

    private static double busySeconds(RunTotals totals) {
        return totals.loads().stream().mapToDouble(Profile.Load::busySeconds).sum();
    }

    private PhaseReport runEverywhere(Order order, RunTotals totals) {
        long before = totals.committed;
        polls.tell(order.write());
        PhaseReport report = run(order, totals);
        polls.others().forEach(node -> report.add(polls.await(node), totals));
        byWindows += order.kind() == Order.Kind.WINDOWS ? totals.committed - before : 0;
        byTimeWarp += order.kind() == Order.Kind.TIME_WARP ? totals.committed - before : 0;
        return report;
    }

    /** On the caller: whether every batch before a place has been handled. */
    boolean hasPassed(BatchKey place) {
        return !place.isAfter(last.floor);
    }

    /** On the caller: describes the run by its nodes, and by the method that committed the most. */
    void summarize(RunTotals totals) {
        totals.threads = shares.placement().workers;
        totals.method = byWindows > byTimeWarp ? "windows" : "Time Warp";
        totals.note = polls.size() + (polls.size() == 1 ? " node" : " nodes");
    }

    private PhaseReport run(Order order, RunTotals totals) {
        PhaseReport report = new PhaseReport();
        saveNanos = 0;
        if (order.kind() == Order.Kind.WINDOWS) {
            runWindows(order, totals, report);
        } else {
            runTimeWarp(order, totals, report);
        }
        Ambient.enter(null);
        return report;
    }

    private void runWindows(Order order, RunTotals totals, PhaseReport report) {
        int threads = shares.workersOf(polls.self());
        Windows running = windows;
        boolean save = order.save() || running == null;
        if (running == null) {
            timeWarp = null;
            Owners.release(state.roster.table());
            FarWindows far = new WindowTrade(polls, shares, given);
            windows =
                    running = new Windows(state.roster.table(), state.pending, shares.placement(), endTime, pool, far);
        }
        if (save) {
            long began = System.nanoTime();
            running.save(threads);
            saveNanos = System.nanoTime() - began;
        }
        Windows.Summary summary = running.run(
                new Windows.Plan(order.ticks(), threads, order.nanos(), order.mostWindows(), stress), totals);
        report.least = summary.delays().least();
        Windows.Failure failure = summary.failure();
        if (failure == null) {
            running.lower(report.floor);
        } else {
            BatchKey end = failure.end();
            report.failedUntil = Math.min(endTime, end.order > 0 ? end.time + 1 : end.time);
        }
    }

    private void runTimeWarp(Order order, RunTotals totals, PhaseReport report) {
        TimeWarp running = timeWarp;
        if (running == null) {
            windows = null;
            Owners.give(
                    Arrays.stream(state.roster.present())
                            .filter(process -> shares.has(process.id))
                            .toArray(ProcessControl[]::new),
                    new Journal());
            timeWarp =
                    running = new TimeWarp(state.roster.table(), state.pending, shares.placement(), stress, pool, plan);
        }
        try {
            report.stopped = running.run(order.ticks(), order.nanos(), totals) == StopReason.STOPPED;
        } catch (ProcessFailure failure) {
            report.failure = failure;
        }
        plan.renew();
        running.lower(report.floor);
    }
}
