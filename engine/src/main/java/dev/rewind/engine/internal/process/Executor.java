package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.queue.Cascade;
import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.runtime.spi.Ambient;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the engines share: taking a batch from a queue, and being the surroundings of the process that handles it. */
public abstract class Executor implements Ambient.Host {
    private static final int NOBODY = -1;

    public final ProcessControl[] processes;

    /** This executor's worker, and the worker of each process. */
    public final int worker;

    protected final short[] workerOf;
    public final Events events;
    public final EventQueue queue;

    /** The batch being handled. The process is a number because storing a reference costs a collector's barrier. */
    public int current = NOBODY;

    public long time;
    public long order = -1;

    /** Whether the process has asked to stop during this batch. */
    public boolean stopping;

    /** The slots of the events that the present batch has sent. */
    public int[] sent = new int[64];

    public int sentCount;

    /** Open only while batches are handled in order, with no log. */
    public final Cascade cascade = new Cascade();

    private int skipped;
    private final Runnable skipping = this::skip;

    protected Executor(ProcessControl[] processes, PendingEvents pending, int worker, short[] workerOf) {
        this.processes = processes;
        this.worker = worker;
        this.workerOf = workerOf;
        events = pending.events();
        queue = pending.queue();
    }

    /**
     * Keeps an event that the present batch sends until its handler returns. So the code that the JIT compiler makes of a
     * handler is small, and stays valid when another executor takes over.
     */
    public final void post(long time, long order, long route, long serial, @Nullable Object payload) {
        if (sentCount == sent.length) {
            sent = Arrays.copyOf(sent, 2 * sentCount);
        }
        sent[sentCount++] = events.add(time, order, route, serial, payload);
    }

    /** Lets an event for the present time go round the queue, if it stays on this worker. Returns whether it does. */
    public final boolean offerForNow(long order, long route, long serial, @Nullable Object payload) {
        return workerOf[Events.targetOf(route)] == worker && cascade.offer(order, route, serial, payload);
    }

    /** Takes an event of the present batch that has left the queue. */
    public abstract void consumed(int slot);

    @Override
    public final long nextIdentity() {
        return (long) (current + 1) << 38 | processes[current].counter++;
    }

    @Override
    public final long nextSeed() {
        return nextIdentity() ^ processes[current].word;
    }

    public final void enter(int process, long batchTime, long batchOrder) {
        current = process;
        time = batchTime;
        order = batchOrder;
    }

    public final void leave() {
        current = NOBODY;
    }

    /** Takes the present batch's next event for delivery from the queue; none if there is no more. */
    public final int nextInBatch() {
        int slot = peekInBatch();
        return slot == Events.NONE ? slot : take(slot);
    }

    /** Takes the first event in the queue, and returns it or, if it is not for delivery, the next one that is. */
    public final int take(int first) {
        queue.removeFirst(time);
        if (events.isOrdinary(first)) {
            return first;
        }
        skipped = first;
        OutOfLine.run(skipping);
        return skipped;
    }

    /** Whether anything is pending but anti-events and their twins, which exist on one engine only. */
    public final boolean hasRealEvent() {
        int first = queue.first();
        for (; first != Events.NONE && events.isAnti(first); first = queue.first()) {
            enter(events.target(first), events.time(first), events.order(first));
            queue.removeFirst(time);
            annihilate(first);
            leave();
        }
        return first != Events.NONE;
    }

    private int peekInBatch() {
        int slot = queue.firstAtHand();
        boolean same = slot != Events.NONE
                && events.time(slot) == time
                && events.order(slot) == order
                && events.target(slot) == current;
        return same ? slot : Events.NONE;
    }

    private void skip() {
        skipped = skipCancelled(skipped);
    }

    private int skipCancelled(int first) {
        int retraction = Events.NONE;
        int slot = first;
        while (true) {
            if (events.isAnti(slot)) {
                annihilate(slot);
            } else if (events.isOrdinary(slot) && (retraction == Events.NONE || !events.sameSend(retraction, slot))) {
                break;
            } else if (retraction == Events.NONE && !events.isOrdinary(slot)) {
                retraction = slot;
            } else if (events.isOrdinary(slot) || events.sameSend(retraction, slot)) {
                consumed(slot);
            } else {
                consumed(retraction);
                retraction = slot;
            }
            slot = peekInBatch();
            if (slot == Events.NONE) {
                break;
            }
            queue.removeFirst(time);
        }
        if (retraction != Events.NONE) {
            consumed(retraction);
        }
        return slot;
    }

    /** An anti-event and its twin, which sorts directly after it, destroy each other for good. */
    private void annihilate(int anti) {
        int twin = peekInBatch();
        if (twin == Events.NONE
                || events.route(twin) != events.route(anti)
                || Events.anti(events.serial(twin)) != events.serial(anti)) {
            throw new AssertionError("an anti-event for " + processes[current].name() + " has no twin");
        }
        queue.removeFirst(time);
        events.remove(twin);
        events.remove(anti);
    }
}
