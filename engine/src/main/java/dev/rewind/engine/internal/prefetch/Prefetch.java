package dev.rewind.engine.internal.prefetch;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.runtime.Rollbackable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the events that come next, their messages and their processes, in tight loops, so that the cache misses
 * overlap. One at a time, in a model larger than the cache, each event would wait for half a dozen in a row. How far
 * it reads is found by timing, since reading what is already in the cache only costs.
 */
public final class Prefetch {
    /** So few pending events leave nothing to overlap, and the next look is only after this many batches. */
    private static final int FEW = 8;

    private static final int REST = 256;

    /** The depths: nothing; events, messages and processes; also what a process holds; and what a message holds. */
    private static final int NOTHING = 0;

    private static final int STATE = 2;
    private static final int MESSAGES = 3;

    /** The events that are read at once, and the batches for which a depth is timed. */
    private static final int AHEAD = 64;

    private static final int SLICE = 1024;

    /** How many steps into a message it reads. */
    private static final int MESSAGE_STEPS = 3;

    /** A footprint is taken anew after about this many uses, since the state may have moved on to other objects. */
    private static final int USES_A_FOOTPRINT = 512;

    private final Executor executor;
    private final DepthSearch search = new DepthSearch(MESSAGES + 1);
    private final int[] slots = new int[AHEAD];
    private final int[] targets = new int[AHEAD];
    private final Runnable fetching = this::fetch;
    private final Runnable readingFootprints = this::readFootprints;
    private final Runnable readingMessages = this::readMessages;
    private int wait;
    private int leftInSlice = SLICE;
    private int untilNewFootprint;

    /** When the slice began, moved on by all the time since that was not the events'. */
    private long began = System.nanoTime();

    /** Keeps the compiler from dropping the reads. */
    @SuppressWarnings("unused")
    private long sink;

    public Prefetch(Executor executor) {
        this.executor = executor;
    }

    /** Called before each batch that comes from the queue. */
    public void ahead() {
        if (--wait < 0) {
            OutOfLine.run(fetching);
        }
    }

    /** Leaves out of the timing a while in which the executor did not run. */
    public void skip(long nanos) {
        began += nanos;
    }

    private void fetch() {
        if (executor.queue.size() <= FEW) {
            wait = REST;
            return;
        }
        if (leftInSlice <= 0) {
            long now = System.nanoTime();
            search.observe((double) (now - began) / (SLICE - leftInSlice));
            began = now;
            leftInSlice = SLICE;
        }
        int depth = search.depth();
        int count = depth == NOTHING ? SLICE : Math.max(1, Math.min(AHEAD, executor.queue.upcomingCount()));
        wait = count - 1;
        leftInSlice -= count;
        if (depth != NOTHING && count > 1) {
            sink = readEvents(count) + readProcesses(count) + readStates(count);
            if (depth >= STATE) {
                OutOfLine.run(readingFootprints);
            }
            if (depth >= MESSAGES) {
                OutOfLine.run(readingMessages);
            }
        }
    }

    private long readEvents(int count) {
        Events events = executor.events;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = slots[i] = executor.queue.upcoming(i);
            targets[i] = events.target(slot);
            sum += events.time(slot) + events.serial(slot) + (events.payload(slot) == null ? 0 : 1);
        }
        return sum;
    }

    private long readProcesses(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            ProcessControl process = executor.processes[targets[i]];
            sum += process.id + process.load + touch(executor.events.payload(slots[i]));
            sum += process.state() == null ? 0 : 1;
        }
        return sum;
    }

    private long readStates(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            ProcessControl process = executor.processes[targets[i]];
            // An object's class is at its start, and its owner near its end, which may be in the next cache line.
            sum += (process.state() instanceof Rollbackable state && state.$OWNER() != null ? 1 : 0)
                    + touch(process.owner);
        }
        return sum;
    }

    private void readFootprints() {
        int count = wait + 1;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            Object[] footprint = executor.processes[targets[i]].footprint;
            if (footprint == null || --untilNewFootprint < 0) {
                ProcessControl process = executor.processes[targets[i]];
                OutOfLine.run(() -> takeFootprint(process));
            } else {
                sum += footprint.length;
            }
        }
        for (int i = 0; i < count; i++) {
            for (Object object : requireNonNull(executor.processes[targets[i]].footprint)) {
                sum += touch(object);
            }
        }
        sink += sum;
    }

    /** The first for a process is not held against its depth, since it is taken only once. */
    private void takeFootprint(ProcessControl process) {
        long before = process.footprint == null ? System.nanoTime() : 0;
        untilNewFootprint = USES_A_FOOTPRINT;
        process.footprint = Footprint.of(process.state());
        skip(before == 0 ? 0 : System.nanoTime() - before);
    }

    /** Follows one reference from each message at each step. */
    private void readMessages() {
        int count = wait + 1;
        @Nullable Object[] reached = new Object[count];
        for (int i = 0; i < count; i++) {
            reached[i] = executor.events.payload(slots[i]);
        }
        long sum = 0;
        for (int step = 0; step < MESSAGE_STEPS; step++) {
            for (int i = 0; i < count; i++) {
                Object object = reached[i];
                reached[i] = object == null ? null : Footprint.firstHeld(object);
            }
            for (int i = 0; i < count; i++) {
                sum += touch(reached[i]);
            }
        }
        sink += sum;
    }

    /** Reads the start of an object, where its class is. */
    private static int touch(@Nullable Object object) {
        return object instanceof Prefetch ? 1 : 0;
    }
}
