package dev.rewind.engine.internal.queue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One worker's store of events, and the queue of those that have yet to be handled. Between phases, all have. */
public record PendingEvents(Events events, EventQueue queue) {
    public static PendingEvents empty() {
        Events events = new Events();
        return new PendingEvents(events, new EventQueue(events));
    }

    /** Queues every event of a store. */
    public static PendingEvents of(Events events, EventQueue.Tuning tuning) {
        EventQueue queue = new EventQueue(events, tuning);
        BitSet slots = events.occupied();
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            queue.add(slot, events.time(slot));
        }
        return new PendingEvents(events, queue);
    }

    /** Replaces some workers' events with the same ones, each at the worker of its target. */
    public static void deal(List<PendingEvents> pending, int workers, short[] workerOf) {
        if (workers == 1 && pending.size() == 1) {
            return;
        }
        int share = (int) (count(pending) / workers);
        Events[] dealt = new Events[workers];
        Arrays.setAll(dealt, worker -> new Events(share + share / 8));
        PendingEvents fullest = pending.get(0);
        for (PendingEvents each : pending) {
            fullest = each.queue.size() > fullest.queue.size() ? each : fullest;
            BitSet slots = each.events.occupied();
            for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
                each.events.copyTo(dealt[workerOf[each.events.target(slot)]], slot);
            }
        }
        pending.clear();
        for (Events events : dealt) {
            pending.add(of(events, fullest.queue.tuning()));
        }
    }

    /** How many events some workers have together. */
    public static long count(List<PendingEvents> pending) {
        long count = 0;
        for (PendingEvents each : pending) {
            count += each.queue.size();
        }
        return count;
    }

    /** Lowers a key to the first event, if there is one. */
    public void lower(BatchKey key) {
        int first = queue.first();
        if (first != Events.NONE) {
            key.lower(events.time(first), events.order(first), events.target(first));
        }
    }
}
