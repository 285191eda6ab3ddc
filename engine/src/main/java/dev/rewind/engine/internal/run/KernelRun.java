package dev.rewind.engine.internal.run;

import dev.rewind.engine.Engine;
import dev.rewind.engine.HandledEvent;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.distribution.DistributedRun;
import dev.rewind.engine.internal.optimistic.OptimisticRun;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.Pauses;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.sequential.RestartingExecutor;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.sequential.VerifyingExecutor;
import dev.rewind.engine.internal.sequential.WatchedExecutor;
import dev.rewind.engine.internal.snapshot.SnapshotHeader;
import dev.rewind.engine.internal.snapshot.SnapshotKeeper;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.why.Replays;
import dev.rewind.engine.spi.Gathering;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.Network;
import dev.rewind.engine.spi.Outcome;
import dev.rewind.engine.spi.Profile;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a kernel, on any engine. */
public final class KernelRun implements AutoCloseable {
    private final KernelState state;
    private final SnapshotKeeper keeper;
    private final Engine engine;
    private final RunOptions options;
    private final long endTime;
    private final @Nullable String oneWorker;
    private final @Nullable Network network;
    private final FailureReport failures;
    private final Journal journal = new Journal();

    /** What keeps the run on one worker because it can be neither saved nor logged. */
    private @Nullable String irreversible;

    private boolean logs;
    private long walkNanos;

    /**
     * @param oneWorker why the model must stay on one worker, if it must
     * @param explains whether a failure is to be replayed
     */
    public KernelRun(
            KernelState state,
            SnapshotKeeper keeper,
            Engine engine,
            long endTime,
            @Nullable String oneWorker,
            boolean explains) {
        this.state = state;
        this.keeper = keeper;
        this.engine = engine;
        this.endTime = endTime;
        options = engine.options();
        this.oneWorker = options.keeping().trace() != null ? "a trace follows the events in order" : oneWorker;
        network = this.oneWorker == null ? options.network() : null;
        failures = new FailureReport(state, keeper, explains);
    }

    /** Does what may refuse the run before any of the model's code has run. */
    public void prepare() {
        keeper.begin(options.keeping(), endTime);
        if (network != null) {
            return;
        }
        state.roster.makeOnly(id -> true);
        long began = System.nanoTime();
        state.freeze();
        walkNanos = System.nanoTime() - began;
        if (engine.kind() == Engine.Kind.OPTIMISTIC && options.network() == null) {
            // A class that was not transformed is a fault of the build, which the user should hear of.
            irreversible = state.sharing
                    .irreversible()
                    .filter(why -> why.contains("[jdk-state]"))
                    .orElse(null);
        }
        if (engine.kind() != Engine.Kind.SEQUENTIAL && irreversible == null) {
            state.sharing.requireReversible();
        }
        logs = (engine.kind() == Engine.Kind.VERIFY || engine.stress().isPresent())
                && irreversible == null
                && options.keeping().trace() == null;
        giveOwners();
    }

    private void giveOwners() {
        if (logs) {
            Owners.give(state.roster.table(), journal);
        }
    }

    /**
     * Runs to the end.
     *
     * @param aliases the name of the process that has the part with a name
     */
    public Outcome run(Function<String, String> aliases) {
        Keeping.Question question = keeper.question();
        try {
            if (question != null) {
                start();
                keeper.chart();
                throw new Keeping.Answer(Replays.ofQuestion(
                        state, keeper::resume, aliases.apply(question.process()), question.time(), endTime));
            }
            keeper.replayOutput();
            return network == null ? here() : across(network);
        } catch (ProcessFailure failure) {
            throw failures.describe(failure);
        }
    }

    /** Starts the processes unless they have been, and returns whether one asked to stop. */
    private boolean start() {
        if (state.clock.started()) {
            return false;
        }
        // A question may be of an event before the snapshot, so it needs the first events, but no output.
        boolean asks = keeper.question() != null;
        SequentialExecutor executor = keeper.isResuming() && !asks
                ? new RestartingExecutor(state.roster.table(), state.gathered())
                : new SequentialExecutor(state.roster.table(), state.gathered());
        if (asks) {
            executor.skipEffects(new BatchKey(), null);
        }
        Ambient.enter(executor);
        boolean stopped = executor.start(id -> true);
        Ambient.enter(null);
        state.clock = state.clock.after(0, 0);
        return stopped;
    }

    private Outcome here() {
        boolean stopped = start();
        long earlier = 0;
        if (keeper.hasFile()) {
            keeper.chart();
        }
        if (keeper.isResuming()) {
            Owners.release(state.roster.table());
            SnapshotHeader header = keeper.resume();
            stopped = header.stopped();
            earlier = header.committed();
            giveOwners();
        }
        failures.mark();
        keeper.writeFirst(earlier, stopped);
        RunTotals totals = new RunTotals(state.clock.ticks(), state.ticksPerUnit, options.listener());
        totals.earlier = earlier;
        StopReason reason = stopped ? StopReason.STOPPED : handleEvents(totals, keeper.pauses(totals));
        Ambient.enter(null);
        boolean forgone = options.network() != null || (options.keeping().trace() != null && engine.threads() > 1);
        if (oneWorker != null && forgone) {
            totals.note = oneWorker;
        }
        Outcome outcome = outcome(reason, totals);
        if (!stopped) {
            keeper.write(totals, reason == StopReason.STOPPED);
        }
        for (Gathering each : state.gatherings) {
            for (int index = 0; index < each.count(); index++) {
                Object result = each.result()
                        .apply(state.roster.get(each.first() + index).state());
                each.consumer().accept(result, index);
            }
        }
        return outcome;
    }

    private StopReason handleEvents(RunTotals totals, Pauses pauses) {
        ProcessControl[] processes = state.roster.table();
        if (options.keeping().trace() != null) {
            WatchedExecutor.Watcher tracer = (executor, slot) -> {
                HandledEvent event = Replays.describe(state, executor, slot);
                executor.onCommit(() -> keeper.output.trace(event));
            };
            return alone(new WatchedExecutor(processes, state.gathered(), tracer), totals, pauses);
        }
        return switch (engine.kind()) {
            case SEQUENTIAL -> alone(new SequentialExecutor(processes, state.gathered()), totals, pauses);
            case VERIFY -> {
                VerifyingExecutor verifier = new VerifyingExecutor(processes, state.gathered(), journal);
                StopReason reason = alone(verifier, totals, pauses);
                totals.book(0, new Profile.Load(0, verifier.undone(), 0, 0));
                yield reason;
            }
            case OPTIMISTIC ->
                new OptimisticRun(state, totals, pauses)
                        .run(options, oneWorker != null ? oneWorker : irreversible, endTime, journal, walkNanos);
        };
    }

    private StopReason alone(SequentialExecutor executor, RunTotals totals, Pauses pauses) {
        Ambient.enter(executor);
        return pauses.between(nanos -> executor.run(BatchKey.at(endTime, 0), nanos, totals));
    }

    private Outcome across(Network nodes) {
        DistributedRun run = new DistributedRun(state, keeper, options, endTime, failures::mark);
        StopReason reason = run.run(nodes);
        return outcome(reason, run.totals());
    }

    private Outcome outcome(StopReason reason, RunTotals totals) {
        if (reason == StopReason.INTERRUPTED) {
            keeper.noteInterrupt();
        }
        double seconds = totals.seconds();
        state.clock = state.clock.after(totals.time, totals.committed);
        return new Outcome(
                reason,
                totals.time,
                totals.time / state.ticksPerUnit,
                totals.earlier + totals.committed,
                totals.rolledBack,
                seconds,
                totals.threads,
                totals.note,
                totals.profile(state.roster::name),
                "");
    }

    @Override
    public void close() {
        Owners.release(state.roster.table());
        state.sharing.close();
        keeper.end();
    }
}
