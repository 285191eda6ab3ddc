package dev.rewind.engine.spi;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.distribution.DistributedRun;
import dev.rewind.engine.internal.message.OutsideMessages;
import dev.rewind.engine.internal.optimistic.OptimisticRun;
import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.KernelImage;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.sequential.VerifyingExecutor;
import dev.rewind.engine.internal.state.Sharing;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A set of numbered processes and their pending events. Add the processes, then run; a later run goes on from where the
 * last one ended. One thread at a time may use it.
 */
public final class Kernel {
    /** The last number that an event has room for is the outside's. */
    public static final int MOST_PROCESSES = Events.MOST_PROCESSES - 1;

    /** What the kernel itself keeps between runs. */
    private record Clock(boolean started, long ticks, long earliestFromOutside, long sentFromOutside) {}

    /** It also puts back the count of the identity hashes that have been drawn outside simulations. */
    private record KernelSavepoint(Kernel kernel, Clock clock, long reached, KernelImage image, Runnable hashes)
            implements Savepoint {
        @Override
        public double time() {
            return clock.ticks / kernel.ticksPerUnit;
        }
    }

    private final double ticksPerUnit;
    private final List<ProcessControl> added = new ArrayList<>();
    private final Connections connections = new Connections();

    /** One for each worker of the last run. */
    private final List<PendingEvents> pending = new ArrayList<>(List.of(PendingEvents.empty()));

    private @Nullable String oneWorker;

    /** What keeps the present run on one worker because it can be neither saved nor logged. */
    private @Nullable String irreversible;

    private Consumer<Vocabulary> describer = vocabulary -> {};
    private final Sharing sharing = new Sharing();
    private final OutsideMessages outside = new OutsideMessages();
    private boolean started;
    private boolean running;
    private boolean usable = true;
    private long time;
    /** The end time of the last run, or if it had none or was cut short, the time of its last event. */
    private long reached;

    private long earliestFromOutside;
    private long sentFromOutside;

    /** A kernel that reports times in units of this many ticks. */
    public Kernel(double ticksPerUnit) {
        this.ticksPerUnit = ticksPerUnit;
        Ambient.resetHashes();
    }

    /** Adds a process, and returns its number: 0, 1, 2 and so on. */
    public int add(String name, Handler handler) {
        return add(new HandlerProcess(added.size(), name, handler));
    }

    /** Adds a process whose node was made with the next number, and returns that number. */
    public int add(KernelProcess process) {
        if (started || process.id != added.size() || process.id >= MOST_PROCESSES) {
            throw new IllegalStateException(
                    "processes are added in order, before the first run, and at most " + MOST_PROCESSES);
        }
        added.add(process);
        return process.id;
    }

    /** Whether an event from outside may be due at a time: after the last one handled, and before the end of time. */
    public boolean accepts(long due) {
        return due >= earliestFromOutside && due != Long.MAX_VALUE;
    }

    /** Sends an event, with order and port 0, from outside any process. */
    public void send(int target, long due, @Nullable Object payload) {
        if (!usable) {
            throw new IllegalStateException("this simulation is running, or has failed: use an event's context");
        }
        if (!accepts(due)) {
            throw new IllegalArgumentException("tick " + due + " is out of range");
        }
        long number = sentFromOutside++;
        Object copy = payload == null ? null : outside.copy(payload);
        new Event(due, 0, Events.route(target, MOST_PROCESSES, number), Events.serial(number, 0, 0), copy)
                .addTo(pending.get(0));
    }

    /** Says that one process sends to another, so that they tend to share a worker: all the more if with no delay. */
    public void connect(int from, int to, boolean instant) {
        connections.add(from, to, instant);
    }

    /** Keeps the optimistic engine to one worker, for a reason that the summary gives. */
    public void requireOneWorker(String reason) {
        oneWorker = reason;
    }

    /** Sets who describes the model before a run on several nodes. */
    public void describeWith(Consumer<Vocabulary> newDescriber) {
        describer = newDescriber;
    }

    /**
     * Saves the clock, the pending events and all state, at a cost that follows their size.
     *
     * @throws SimulationException if some state could not be put back
     */
    public Savepoint checkpoint() {
        requireUsable();
        return new KernelSavepoint(
                this,
                new Clock(started, time, earliestFromOutside, sentFromOutside),
                reached,
                new KernelImage(List.copyOf(added), gathered(), true),
                Histories.hashesNow());
    }

    /** Puts all that back, also after a run that failed. */
    public void rollback(Savepoint savepoint) {
        if (running) {
            throw new IllegalStateException("this simulation is running: roll it back between runs");
        }
        if (!(savepoint instanceof KernelSavepoint saved) || saved.kernel != this) {
            throw new IllegalArgumentException("the savepoint is null, or is from another simulation");
        }
        pending.clear();
        pending.add(saved.image.restore());
        saved.hashes.run();
        reach(saved.reached);
        started = saved.clock.started();
        time = saved.clock.ticks();
        earliestFromOutside = saved.clock.earliestFromOutside();
        sentFromOutside = saved.clock.sentFromOutside();
        usable = true;
    }

    /** The time that the runs so far have reached. */
    public long reached() {
        return reached;
    }

    /** A process reads the time from its executor, which would otherwise be left at that worker's last event. */
    private void reach(long ticks) {
        reached = ticks;
        for (int id = 0; id < added.size() && added.get(id).executor != null; id++) {
            added.get(id).executor.time = ticks;
        }
    }

    private void requireUsable() {
        if (!usable) {
            throw new IllegalStateException(
                    "this simulation is running, or has failed: roll it back, or build a new one");
        }
    }

    /**
     * Handles the events before a time. Interrupting the calling thread ends the run at a committed time.
     *
     * @throws SimulationException if a batch that commits throws, with that as the cause, or if the state is refused
     */
    public Outcome run(Engine engine, long endTime) {
        requireUsable();
        long began = System.nanoTime();
        ProcessControl[] processes = added.toArray(new ProcessControl[0]);
        sharing.freeze(Arrays.stream(processes).map(ProcessControl::state).toList(), id -> processes[id].name());
        if (outside.anyHasFrozenParts()) {
            PendingEvents delivered = PendingEvents.empty();
            Event.forEach(
                    pending,
                    event -> new Event(
                                    event.time(),
                                    event.order(),
                                    event.route(),
                                    event.serial(),
                                    outside.delivered(event.payload()))
                            .addTo(delivered));
            pending.clear();
            pending.add(delivered);
        }
        Ownership.guardStatics();
        long walkNanos = System.nanoTime() - began;
        Ambient.Host outer = Ambient.enter(null);
        try {
            Journal journal = new Journal();
            irreversible =
                    engine.kind() == Engine.Kind.OPTIMISTIC && engine.options().network() == null
                            // A class that was not transformed is a fault of the build, which the user should hear of.
                            ? sharing.irreversible()
                                    .filter(why -> why.contains("[jdk-state]"))
                                    .orElse(null)
                            : null;
            if (engine.kind() != Engine.Kind.SEQUENTIAL && irreversible == null) {
                sharing.requireReversible();
            }
            boolean logs =
                    engine.kind() == Engine.Kind.VERIFY || engine.stress().isPresent() || networkOf(engine) != null;
            if (logs && irreversible == null) {
                Owners.give(processes, journal);
            }
            usable = false;
            running = true;
            Outcome outcome = run(engine, endTime, processes, journal, walkNanos);
            boolean whole = outcome.stopReason() == StopReason.END_TIME || outcome.stopReason() == StopReason.NO_EVENTS;
            reach(Math.max(reached, whole && endTime != Long.MAX_VALUE ? endTime : time));
            usable = true;
            return outcome;
        } catch (ProcessFailure failure) {
            throw describe(failure, processes);
        } finally {
            running = false;
            Owners.release(processes);
            sharing.close();
            Ambient.enter(outer);
            Ambient.resetHashes();
        }
    }

    private Outcome run(Engine engine, long endTime, ProcessControl[] processes, Journal journal, long walkNanos) {
        RunOptions options = engine.options();
        Network network = networkOf(engine);
        boolean stopped = !started && start(processes, network == null || network.isCaller());
        started = true;
        if (network != null && !stopped) {
            return distribute(options, endTime, processes, network);
        }
        RunTotals totals = new RunTotals(time, ticksPerUnit, options.listener());
        StopReason reason = StopReason.STOPPED;
        if (!stopped) {
            reason = switch (engine.kind()) {
                case SEQUENTIAL -> alone(new SequentialExecutor(processes, gathered()), endTime, totals);
                case VERIFY -> verify(new VerifyingExecutor(processes, gathered(), journal), endTime, totals);
                case OPTIMISTIC ->
                    new OptimisticRun(processes, pending, connections, totals)
                            .run(options, oneWorker != null ? oneWorker : irreversible, endTime, journal, walkNanos);
            };
        }
        if (oneWorker != null && options.network() != null) {
            totals.note = oneWorker;
        }
        return outcome(reason, totals);
    }

    /** Starts the processes, and returns whether one asked to stop. Every node does, but only the caller gives output. */
    private boolean start(ProcessControl[] processes, boolean withEffects) {
        SequentialExecutor executor = new SequentialExecutor(processes, gathered());
        if (!withEffects) {
            executor.skipEffects(new BatchKey(), null);
        }
        Ambient.enter(executor);
        return executor.start();
    }

    private PendingEvents gathered() {
        Placement.single(added.size()).deal(pending);
        return pending.get(0);
    }

    private @Nullable Network networkOf(Engine engine) {
        return oneWorker == null ? engine.options().network() : null;
    }

    private Outcome distribute(RunOptions options, long endTime, ProcessControl[] processes, Network network) {
        Ambient.enter(null);
        Vocabulary vocabulary = new Vocabulary();
        describer.accept(vocabulary);
        try (DistributedRun run = new DistributedRun(processes, pending, vocabulary, network)) {
            TimeWarp timeWarp = run.agree(options, endTime, connections);
            RunTotals totals = new RunTotals(time, ticksPerUnit, options.listener());
            return outcome(run.run(timeWarp, endTime, totals), totals);
        }
    }

    private Outcome outcome(StopReason reason, RunTotals totals) {
        double seconds = totals.seconds();
        time = totals.time;
        earliestFromOutside = totals.committed > 0 ? time + 1 : earliestFromOutside;
        return new Outcome(
                reason,
                time,
                time / ticksPerUnit,
                totals.committed,
                totals.rolledBack,
                seconds,
                totals.threads,
                totals.note,
                totals.profile(id -> id < added.size() ? added.get(id).name() : "outside"),
                "");
    }

    private StopReason verify(VerifyingExecutor verifier, long endTime, RunTotals totals) {

        StopReason reason = alone(verifier, endTime, totals);
        totals.book(0, new Profile.Load(0, verifier.undone(), 0, 0));
        return reason;
    }

    private static StopReason alone(SequentialExecutor executor, long endTime, RunTotals totals) {
        Ambient.enter(executor);
        return Objects.requireNonNull(executor.run(BatchKey.at(endTime, 0), Long.MAX_VALUE, totals));
    }

    private SimulationException describe(ProcessFailure failure, ProcessControl[] processes) {
        Throwable cause = Objects.requireNonNull(failure.getCause());
        String message = cause.getMessage();
        String what = message != null && message.startsWith("[") ? message : cause.toString();
        String place = Arrays.stream(cause.getStackTrace())
                .filter(Kernel::isTheModels)
                .findFirst()
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
                .orElse("");
        return new SimulationException(
                place + processes[failure.process].name() + " failed at time " + failure.time / ticksPerUnit + ": "
                        + what,
                cause);
    }

    /** The innermost frame of the model's own source, unless the kernel itself found the fault between events. */
    private static boolean isTheModels(StackTraceElement frame) {
        String type = frame.getClassName();
        return frame.getFileName() != null
                && !frame.getMethodName().startsWith("$")
                && !type.startsWith("java.")
                && !type.startsWith("jdk.")
                && !type.startsWith("dev.rewind.runtime.")
                && !type.startsWith("dev.rewind.engine.internal.")
                && !type.startsWith("dev.rewind.activities.")
                && !type.equals(KernelProcess.class.getName())
                && !type.equals(HandlerProcess.class.getName())
                && !type.equals(Kernel.class.getName());
    }
}
