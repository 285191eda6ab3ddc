package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.state.Payloads;
import dev.rewind.engine.internal.state.Sharing;
import dev.rewind.engine.internal.wire.Network;
import dev.rewind.engine.internal.wire.Networked;
import dev.rewind.engine.internal.wire.Vocabulary;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.Ambient;
import dev.rewind.runtime.internal.Journal;
import dev.rewind.runtime.internal.Ownership;
import dev.rewind.runtime.internal.Writes;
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

    private final double ticksPerUnit;
    private final List<Node> added = new ArrayList<>();
    private final Connections connections = new Connections();

    /** One for each worker of the last run. */
    private final List<Pending> pending = new ArrayList<>(List.of(Pending.empty()));

    private @Nullable String oneWorker;
    private Consumer<Vocabulary> describer = vocabulary -> {};
    private boolean started;
    private boolean running;
    private boolean usable = true;
    private long time;
    private long earliestFromOutside;
    private long sentFromOutside;

    /** A kernel that reports times in units of this many ticks. */
    public Kernel(double ticksPerUnit) {
        this.ticksPerUnit = ticksPerUnit;
        Ambient.resetHashes();
    }

    /** Adds a process, and returns its number: 0, 1, 2 and so on. */
    public int add(String name, Handler handler) {
        return add(new HandlerNode(added.size(), name, handler));
    }

    /** Adds a process whose node was made with the next number, and returns that number. */
    public int add(Node node) {
        if (started || node.id != added.size() || node.id >= MOST_PROCESSES) {
            throw new IllegalStateException(
                    "processes are added in order, before the first run, and at most " + MOST_PROCESSES);
        }
        added.add(node);
        return node.id;
    }

    /** Sends an event, with order and port 0, from outside any process. */
    public void send(int target, long due, @Nullable Object payload) {
        if (!usable) {
            throw new IllegalStateException("this simulation is running, or has failed: use an event's context");
        }
        if (due < earliestFromOutside || due == Long.MAX_VALUE) {
            throw new IllegalArgumentException("the time " + due / ticksPerUnit
                    + " is not after the last event handled, or is beyond the last time there is");
        }
        long number = sentFromOutside++;
        Object copy = payload == null ? null : Payloads.forDelivery(payload);
        new Stored(due, 0, Events.route(target, MOST_PROCESSES, number), Events.serial(number, 0, 0), copy)
                .addTo(pending.get(0));
    }

    /** Marks a process that cannot be undone. It runs only at global virtual time, and its state is not looked at. */
    public void markIrrevocable(int process) {
        added.get(process).irrevocable = true;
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
        Saved.Clock clock = new Saved.Clock(started, time, earliestFromOutside, sentFromOutside);
        return new Saved(this, clock, time / ticksPerUnit, added, pending);
    }

    /** Puts all that back, also after a run that failed. */
    public void rollback(Savepoint savepoint) {
        if (running) {
            throw new IllegalStateException("this simulation is running: roll it back between runs");
        }
        if (!(savepoint instanceof Saved saved) || saved.kernel != this) {
            throw new IllegalArgumentException("the savepoint is null, or is from another simulation");
        }
        pending.clear();
        pending.add(saved.restore());
        started = saved.clock.started();
        time = saved.clock.ticks();
        earliestFromOutside = saved.clock.earliestFromOutside();
        sentFromOutside = saved.clock.sentFromOutside();
        usable = true;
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
        Node[] nodes = added.toArray(Node[]::new);
        Sharing sharing = Sharing.freeze(
                Arrays.stream(nodes).map(Node::state).toList(), id -> nodes[id].name(), id -> !nodes[id].irrevocable);
        Ownership.guardStatics();
        Sequential sequential = new Sequential(nodes, pending.get(0));
        Ambient.Host outer = Ambient.enter(sequential);
        try {
            Journal journal = new Journal();
            if (engine.kind() != Engine.Kind.SEQUENTIAL) {
                sharing.requireReversible();
            }
            if (engine.kind() == Engine.Kind.VERIFY || engine.stress().isPresent() || networkOf(engine) != null) {
                own(nodes, journal);
            }
            usable = false;
            running = true;
            Outcome outcome = run(engine, endTime, sequential, journal);
            usable = true;
            return outcome;
        } catch (Failure failure) {
            throw describe(failure, nodes);
        } finally {
            running = false;
            release(nodes);
            Ambient.enter(outer);
            Ambient.resetHashes();
        }
    }

    private Outcome run(Engine engine, long endTime, Sequential sequential, Journal journal) {
        Network network = networkOf(engine);
        sequential.muted = network != null && !network.isCaller();
        boolean stopped = !started && sequential.start();
        started = true;
        if (network != null && !stopped) {
            return spread(engine, endTime, sequential.nodes, network);
        }
        Tally tally = new Tally(time, ticksPerUnit, Networked.listenerOf(engine));
        StopReason reason = StopReason.STOPPED;
        if (!stopped) {
            reason = switch (engine.kind()) {
                case SEQUENTIAL -> alone(sequential, endTime, tally);
                case VERIFY -> verify(new Verifier(sequential.nodes, pending.get(0), journal), endTime, tally);
                case OPTIMISTIC ->
                    new Optimistic(sequential, pending, connections, engine, oneWorker, tally).run(endTime, journal);
            };
        }
        if (oneWorker != null && Networked.networkOf(engine) != null) {
            tally.note = oneWorker;
        }
        return outcome(reason, tally);
    }

    private @Nullable Network networkOf(Engine engine) {
        return oneWorker == null ? Networked.networkOf(engine) : null;
    }

    private Outcome spread(Engine engine, long endTime, Node[] nodes, Network network) {
        Ambient.enter(null);
        Vocabulary vocabulary = new Vocabulary();
        describer.accept(vocabulary);
        try (Spread spread = new Spread(nodes, pending, vocabulary, network)) {
            Crew crew = spread.agree(engine, endTime, connections);
            Tally tally = new Tally(time, ticksPerUnit, Networked.listenerOf(engine));
            return outcome(spread.run(crew, endTime, tally), tally);
        }
    }

    private Outcome outcome(StopReason reason, Tally tally) {
        double seconds = tally.seconds();
        time = tally.time;
        earliestFromOutside = tally.committed > 0 ? time + 1 : earliestFromOutside;
        return new Outcome(
                reason,
                time,
                time / ticksPerUnit,
                tally.committed,
                tally.rolledBack,
                seconds,
                tally.threads,
                tally.note,
                tally.profile(id -> id < added.size() ? added.get(id).name() : "outside"));
    }

    private StopReason verify(Verifier verifier, long endTime, Tally tally) {
        Ambient.enter(verifier);
        StopReason reason = alone(verifier, endTime, tally);
        tally.book(0, new Profile.Load(0, verifier.undone, 0, 0));
        return reason;
    }

    private StopReason alone(Sequential executor, long endTime, Tally tally) {
        Placement.single(executor.nodes.length).deal(pending);
        executor.claim();
        return Objects.requireNonNull(executor.run(endTime, Long.MAX_VALUE, tally));
    }

    /** Has the state of every process log to a journal. */
    static void own(Node[] nodes, Journal journal) {
        for (Node node : nodes) {
            if (!node.irrevocable) {
                Checkpoint owner = Ownership.forProcess(journal);
                node.owner = owner;
                try {
                    Writes.adopt(owner, node.state());
                } catch (IllegalStateException refusal) {
                    throw new SimulationException(node.name() + ": " + refusal.getMessage(), null);
                }
            }
        }
    }

    static void release(Node[] nodes) {
        for (Node node : nodes) {
            if (node.owner != null) {
                Ownership.release(node.owner);
                node.owner = null;
            }
        }
    }

    private SimulationException describe(Failure failure, Node[] nodes) {
        Throwable cause = Objects.requireNonNull(failure.getCause());
        String message = cause.getMessage();
        String what = message != null && message.startsWith("[") ? message : cause.toString();
        String place = Arrays.stream(cause.getStackTrace())
                .filter(Kernel::isTheModels)
                .findFirst()
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
                .orElse("");
        return new SimulationException(
                place + nodes[failure.process].name() + " failed at time " + failure.time / ticksPerUnit + ": " + what,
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
                && !type.startsWith("dev.rewind.engine.internal.");
    }
}
