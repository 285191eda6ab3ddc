package dev.rewind.engine.spi;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.process.Clock;
import dev.rewind.engine.internal.process.KernelImage;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.run.KernelRun;
import dev.rewind.engine.internal.snapshot.SnapshotKeeper;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Histories;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A set of numbered processes and their pending events. Add the processes, then run; a later run goes on from where the
 * last one ended. One thread at a time may use it.
 */
public final class Kernel {
    /** The last number that an event has room for is the outside's. */
    public static final int MOST_PROCESSES = Events.MOST_PROCESSES - 1;

    /**
     * It also puts back the count of the identity hashes that have been drawn outside simulations.
     *
     * @param charted whether snapshots had begun
     */
    private record KernelSavepoint(
            Kernel kernel, Clock clock, long reached, KernelImage image, Runnable hashes, boolean charted)
            implements Savepoint {
        @Override
        public double time() {
            return clock.ticks() / kernel.state.ticksPerUnit;
        }
    }

    private final KernelState state;
    private final SnapshotKeeper keeper;
    private @Nullable String oneWorker;
    private boolean explains = true;
    private Function<String, String> aliases = name -> name;
    private boolean running;
    private boolean usable = true;

    /** Whether the other nodes of the last run have taken some of the processes with them. */
    private boolean scattered;

    /** The end time of the last run, or if it had none or was cut short, the time of its last event. */
    private long reached;

    /** A kernel that reports times in units of this many ticks. */
    public Kernel(double ticksPerUnit) {
        state = new KernelState(ticksPerUnit);
        keeper = new SnapshotKeeper(state);
        Ambient.resetHashes();
    }

    /** Adds a process, and returns its number: 0, 1, 2 and so on. */
    public int add(String name, Handler handler) {
        return add(new HandlerProcess(state.roster.size(), name, handler));
    }

    /** Adds a process whose node was made with the next number, and returns that number. */
    public int add(KernelProcess process) {
        requireRoom(process.id, 1);
        state.roster.add(process);
        return process.id;
    }

    /** Adds processes with the next numbers, which a source makes when they are needed. */
    public void addAll(int count, ProcessSource source) {
        requireRoom(state.roster.size(), count);
        state.roster.addAll(count, source);
    }

    private void requireRoom(int first, int count) {
        if (state.clock.started() || first != state.roster.size() || count > MOST_PROCESSES - first) {
            throw new IllegalStateException(
                    "processes are added in order, before the first run, and at most " + MOST_PROCESSES);
        }
    }

    /** The processes that are on this node, in order. */
    public List<ProcessControl> processes() {
        return Arrays.asList(state.roster.present());
    }

    /** The process whose delays rounding has changed most since the last call, if that matters for any. */
    public @Nullable ProcessControl takeWorstRounded() {
        return state.roster.worstRounded(true);
    }

    /** Has results taken from some processes after each run. */
    public void gather(Gathering gathering) {
        state.gatherings.add(gathering);
    }

    /** Whether an event from outside may be due at a time: after the last one handled, and before the end of time. */
    public boolean accepts(long due) {
        return due >= state.clock.earliestFromOutside() && due != Long.MAX_VALUE;
    }

    /** Sends an event, with order and port 0, from outside any process. */
    public void send(int target, long due, @Nullable Object payload) {
        if (!usable) {
            throw new IllegalStateException("this simulation is running, or has failed: use an event's context");
        }
        if (!accepts(due)) {
            throw new IllegalArgumentException("tick " + due + " is out of range");
        }
        long number = state.clock.sentFromOutside();
        state.clock = state.clock.afterSending();
        Object copy = payload == null ? null : state.outside.copy(payload);
        new Event(due, 0, Events.route(target, MOST_PROCESSES, number), Events.serial(number, 0, 0), copy)
                .addTo(state.pending.get(0));
    }

    /** Says that one process sends to another, so that they tend to share a worker: all the more if with no delay. */
    public void connect(int from, int to, boolean instant) {
        state.connections.add(from, to, instant);
    }

    /** Keeps the optimistic engine to one worker, for a reason that the summary gives. */
    public void requireOneWorker(String reason) {
        oneWorker = reason;
    }

    /** Sets who describes the model before a run that has snapshots or several nodes. */
    public void describeWith(Consumer<Vocabulary> describer) {
        keeper.describeWith(describer);
    }

    /** Sets who is given the entries of a snapshot's transcript again, before the processes of a resumed run start. */
    public void replayWith(Consumer<List<@Nullable Object>> listener) {
        keeper.output.replayWith(listener);
    }

    /** Adds some output to the transcript that snapshots carry, if any are written. Its parts are immutable values. */
    public void transcribe(@Nullable Object... entry) {
        keeper.output.transcribe(entry);
    }

    /** Spares a failure the replay that explains it: for a model that cannot be repeated, or one run among many. */
    public void leaveFailuresUnexplained() {
        explains = false;
    }

    /**
     * Says how questions and their answers speak of the model.
     *
     * @param origin the model's time, in ticks, at the kernel's time 0
     * @param processOf the name of the process that has the part with a name
     */
    public void speakOf(long origin, Function<String, String> processOf) {
        state.origin = origin;
        aliases = processOf;
    }

    /**
     * Saves the clock, the pending events and all state, at a cost that follows their size.
     *
     * @throws SimulationException if some state could not be put back
     */
    public Savepoint checkpoint() {
        requireUsable();
        state.roster.makeOnly(id -> true);
        return new KernelSavepoint(
                this,
                state.clock,
                reached,
                new KernelImage(List.of(state.roster.table()), state.gathered(), true),
                Histories.hashesNow(),
                keeper.hasAtlas());
    }

    /** Puts all that back, also after a run that failed. */
    public void rollback(Savepoint savepoint) {
        if (running) {
            throw new IllegalStateException("this simulation is running: roll it back between runs");
        }
        requireWhole();
        if (!(savepoint instanceof KernelSavepoint saved) || saved.kernel != this) {
            throw new IllegalArgumentException("the savepoint is null, or is from another simulation");
        }
        state.replaceEvents(saved.image.restore());
        state.clock = saved.clock;
        reach(saved.reached);
        saved.hashes.run();
        if (!saved.charted) {
            keeper.forget();
        }
        usable = true;
    }

    /** The time that the runs so far have reached. */
    public long reached() {
        return reached;
    }

    /** A process reads the time from its executor, which would otherwise be left at that worker's last event. */
    private void reach(long ticks) {
        reached = ticks;
        for (ProcessControl process : state.roster.table()) {
            if (process.executor != null) {
                process.executor.time = ticks;
            }
        }
    }

    private void requireUsable() {
        requireWhole();
        if (!usable) {
            throw new IllegalStateException(
                    "this simulation is running, or has failed: roll it back, or build a new one");
        }
    }

    private void requireWhole() {
        if (scattered) {
            throw new IllegalStateException(
                    "some processes of this simulation were on other nodes: build a new one, and resume a snapshot");
        }
    }

    /**
     * Handles the events before a time. Interrupting the calling thread ends the run at a committed time.
     *
     * @throws SimulationException if a batch that commits throws, with that as the cause, or if the state is refused
     */
    public Outcome run(Engine engine, long endTime) {
        requireUsable();
        Ambient.Host outer = Ambient.enter(null);
        KernelRun run = new KernelRun(state, keeper, engine, endTime, oneWorker, explains);
        try {
            run.prepare();
            usable = false;
            running = true;
            Outcome outcome = run.run(aliases);
            boolean whole = outcome.stopReason() == StopReason.END_TIME || outcome.stopReason() == StopReason.NO_EVENTS;
            reach(Math.max(reached, whole && endTime != Long.MAX_VALUE ? endTime : outcome.ticks()));
            usable = true;
            return outcome;
        } finally {
            scattered = running && state.roster.present().length < state.roster.size();
            running = false;
            run.close();
            Ambient.enter(outer);
            Ambient.resetHashes();
        }
    }
}
