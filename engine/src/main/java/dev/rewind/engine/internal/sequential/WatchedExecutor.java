package dev.rewind.engine.internal.sequential;

import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;

/** Handles batches in order, and shows each event to a watcher. The other executors are spared that cost. */
public final class WatchedExecutor extends SequentialExecutor {
    /** Sees each event, with the executor at its time and process. */
    public interface Watcher {
        /** Called before the event in a slot is handled. */
        void before(Executor executor, int slot);

        /**
         * Called after it, also if it threw. A batch's last event includes the firing.
         *
         * @param firstSent where its own events begin among those that the batch has sent
         */
        default void after(Executor executor, int firstSent) {}
    }

    private final Watcher watcher;

    public WatchedExecutor(ProcessControl[] processes, PendingEvents pending, Watcher watcher) {
        super(processes, pending);
        this.watcher = watcher;
    }

    @Override
    boolean cascades() {
        return false;
    }

    @Override
    void deliver(ProcessControl process, int first) {
        for (int slot = first; slot != Events.NONE; ) {
            Delivery delivery = Delivery.of(events.route(slot), events.payload(slot));
            try {
                slot = deliverOne(process, slot);
            } catch (Throwable thrown) {
                throw failed(delivery, thrown);
            }
        }
    }

    /** Returns the batch's next event, if it has one. */
    private int deliverOne(ProcessControl process, int slot) {
        watcher.before(this, slot);
        int port = events.port(slot);
        Object payload = events.payload(slot);
        events.remove(slot);
        handled++;
        int firstSent = sentCount;
        try {
            process.receive(port, payload);
            int next = stopping ? Events.NONE : nextInBatch();
            if (next == Events.NONE && !stopping) {
                process.fire();
            }
            return next;
        } finally {
            watcher.after(this, firstSent);
        }
    }
}
