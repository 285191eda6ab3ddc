package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.internal.queue.Cascade;
import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.OutOfLine;
import dev.rewind.runtime.internal.Ambient;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the engines share: taking a batch from a queue, and being the surroundings of the process that handles it. */
abstract class Executor implements Ambient.Host {
    private static final int NOBODY = -1;

    final Node[] nodes;
    final Events events;
    final EventQueue queue;

    /** The batch being handled. The process is a number because storing a reference costs a collector's barrier. */
    int current = NOBODY;

    long time;
    long order = -1;

    /** Whether the process has asked to stop during this batch. */
    boolean stopping;

    /** The slots of the events that the present batch has sent. */
    int[] sent = new int[64];

    int sentCount;

    /** Open only while the sequential engine runs. */
    final Cascade cascade = new Cascade();

    private int skipped;
    private final Runnable skipping = this::skip;

    Executor(Node[] nodes, Pending pending) {
        this.nodes = nodes;
        events = pending.events();
        queue = pending.queue();
    }

    /**
     * Keeps an event that the present batch sends until its handler returns. So the code that the JIT compiler makes of a
     * handler is small, and stays valid when another executor takes over.
     */
    final void post(long time, long order, long route, long serial, @Nullable Object payload) {
        if (sentCount == sent.length) {
            sent = Arrays.copyOf(sent, 2 * sentCount);
        }
        sent[sentCount++] = events.add(time, order, route, serial, payload);
    }

    /** Takes an event of the present batch that has left the queue. */
    abstract void consumed(int slot);

    @Override
    public final long nextIdentity() {
        return (long) (current + 1) << 38 | nodes[current].counter++;
    }

    final void enter(int process, long batchTime, long batchOrder) {
        current = process;
        time = batchTime;
        order = batchOrder;
    }

    final void leave() {
        current = NOBODY;
    }

    /** Takes the present batch's next event for delivery from the queue; none if there is no more. */
    final int nextInBatch() {
        int slot = peekInBatch();
        return slot == Events.NONE ? slot : take(slot);
    }

    /** Takes the first event in the queue, and returns it or, if it is not for delivery, the next one that is. */
    final int take(int first) {
        queue.removeFirst(time);
        if (events.isOrdinary(first)) {
            return first;
        }
        skipped = first;
        OutOfLine.run(skipping);
        return skipped;
    }

    /** Whether anything is pending but anti-events and their twins, which exist on one engine only. */
    final boolean hasRealEvent() {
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
            throw new AssertionError("an anti-event for " + nodes[current].name() + " has no twin");
        }
        queue.removeFirst(time);
        events.remove(twin);
        events.remove(anti);
    }
}
