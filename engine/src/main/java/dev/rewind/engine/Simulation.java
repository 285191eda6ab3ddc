package dev.rewind.engine;

import dev.rewind.engine.internal.plain.Directory;
import dev.rewind.engine.spi.Keeping;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A set of processes, their pending events and a clock. Add the processes, run, then read their fields. A second run
 * goes on from where the first ended, on any engine. One thread at a time may use a simulation.
 *
 * <p>No mutable object belongs to two processes: one that several reach when a run starts is frozen, and a write to it
 * is an error.
 */
public final class Simulation {
    private static final long DEFAULT_TICKS_PER_UNIT = 1_000_000_000L;

    private final Directory directory;

    /** A simulation whose time is a whole number of billionths of a unit, so it can reach 9.2 billion units. */
    public Simulation(long seed) {
        this(seed, DEFAULT_TICKS_PER_UNIT);
    }

    /** A simulation with this many ticks to a unit of time. */
    public Simulation(long seed, long ticksPerUnit) {
        if (ticksPerUnit < 1) {
            throw new IllegalArgumentException("ticksPerUnit must be at least 1, not " + ticksPerUnit);
        }
        directory = new Directory(seed, ticksPerUnit);
    }

    /** Adds a process, and returns its address. */
    public <M extends @Nullable Object> Address<M> add(String name, LogicalProcess<M> process) {
        Address<M> address = reserve(name);
        add(address, process);
        return address;
    }

    /** Puts a process at a reserved address. */
    public <M extends @Nullable Object> void add(Address<M> address, LogicalProcess<M> process) {
        directory.bind(address, process);
    }

    /**
     * Puts a process at each address of a reserved group, by a function from its index. The function is called when a
     * run begins, and on several nodes only for each node's own share, so the model need not fit one machine. It must
     * make a new process from the index alone. What it has captured is frozen, as if all the processes shared it.
     *
     * @param group as {@link #reserve(String, int)} returned it
     */
    public <M extends @Nullable Object, P extends LogicalProcess<M>> Population<P> addAll(
            List<Address<M>> group, IntFunction<P> function) {
        return directory.bindAll(group, function);
    }

    /** An address for a process that will be added later, so that processes can know each other in a circle. */
    public <M extends @Nullable Object> Address<M> reserve(String name) {
        return directory.reserveOne(name);
    }

    /**
     * Addresses for a group of processes that will be added later. The list is immutable, and any process may keep it.
     * Neighbours in it tend to share a thread.
     */
    public <M extends @Nullable Object> List<Address<M>> reserve(String name, int count) {
        return directory.reserve(name, count);
    }

    /**
     * An address whose messages leave the model: each is given to the observer once, in event order, on the thread that
     * called {@link #run}, when it can no longer be undone. The observer may do anything but touch the processes.
     */
    public <M extends @Nullable Object> Address<M> observe(String name, Consumer<? super M> observer) {
        return directory.observe(name, observer);
    }

    /**
     * Sends an event from outside the model, before a run or between two. It is due at an absolute time, which must be
     * after any event already handled, and comes after the processes' own events for that receiver and time.
     */
    public <M extends @Nullable Object> void send(Address<M> to, double time, M message) {
        directory.send(to, time, message);
    }

    /** The processes that have been added, in the order of their addresses. Of a function's, those that it has made here. */
    public List<LogicalProcess<?>> processes() {
        return directory.logic();
    }

    /** Runs until no event is left, or a process stops the run. */
    public Result run(Engine engine) {
        return run(engine, Double.POSITIVE_INFINITY);
    }

    /**
     * Handles the events before the end time, unless a process stops the run sooner.
     *
     * @throws SimulationException if an event that really occurs throws, or the engine cannot undo the model's state
     */
    public Result run(Engine engine, double endTime) {
        return directory.run(engine, endTime);
    }

    /**
     * Finds out, by replay, why a process handled its last event up to a time in the run that wrote a snapshot. Build
     * the model as for {@link Engine#resumeFrom}. Observers are given nothing, and the simulation is used up. It does
     * not know when that run was to end, so give no later time.
     *
     * @param process its name, as in {@code cell[3]}
     * @throws SimulationException if the snapshot is not of this model, or there is no such process or event
     */
    public Explanation why(Path snapshot, String process, double time) {
        try {
            run(Engine.sequential().keeping(Keeping.NOTHING.resuming(snapshot).asking(process, time)));
        } catch (Keeping.Answer answer) {
            return answer.explanation;
        }
        throw new AssertionError("the question was not answered");
    }

    /**
     * Saves the whole simulation, before a run or between two: the clock, the pending events, the random streams, and
     * all that the processes reach. Its time and memory follow the size of those, and later runs pay nothing for it. No
     * process can be added afterwards.
     *
     * @throws SimulationException if a process holds something that could not be put back
     */
    public Savepoint checkpoint() {
        return directory.sealed().checkpoint();
    }

    /**
     * Puts the simulation back as it was at a savepoint, earlier or later, also after a run that failed. That undoes
     * runs, events sent from outside, and changes to the processes, which stay the same objects. It does not take back
     * what observers were given.
     */
    public void rollback(Savepoint savepoint) {
        directory.sealed().rollback(savepoint);
    }
}
