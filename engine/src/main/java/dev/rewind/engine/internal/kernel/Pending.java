package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;

/** One worker's store of events, and the queue of those that have yet to be handled. */
record Pending(Events events, EventQueue queue) {
    static Pending empty() {
        Events events = new Events();
        return new Pending(events, new EventQueue(events));
    }

    /** Moves an event that is in this store, but not in its queue, to another queue or this one. */
    void hand(int slot, Pending to) {
        int moved = to.events == events ? slot : events.moveTo(to.events, slot);
        to.queue.put(moved);
    }
}
