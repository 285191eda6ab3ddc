package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.runtime.internal.Ambient;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Handles batches in order on the calling thread. Nothing is logged, since nothing is undone. */
class Sequential extends Executor {
    /** Batches between looks at the clock and the interrupt flag, at most. */
    private static final int STRETCH = 1024;

    final List<Runnable> effects = new ArrayList<>();
    private final Prefetch prefetch = new Prefetch();
    long handled;

    Sequential(Node[] nodes, Pending pending) {
        super(nodes, pending);
    }

    /** Starts every process. Returns whether one of them asked to stop. */
    final boolean start() {
        for (Node node : nodes) {
            node.executor = this;
        }
        for (Node node : nodes) {
            enter(node.id, 0, -1);
            try {
                node.start();
            } catch (Throwable thrown) {
                throw failed(thrown);
            }
            finish();
        }
        return stopping;
    }

    /** Runs until the run ends, and returns why; or for about this many nanoseconds, and returns null. */
    final @Nullable StopReason run(long endTime, long nanos, Tally tally) {
        for (Node node : nodes) {
            node.executor = this;
        }
        long began = System.nanoTime();
        long before = handled;
        try {
            for (int stretch = 16; ; stretch = Math.min(STRETCH, stretch + stretch / 2)) {
                StopReason reason = run(endTime, stretch, tally);
                if (reason != null) {
                    return reason;
                }
                if (Thread.currentThread().isInterrupted()) {
                    return StopReason.INTERRUPTED;
                }
                if (System.nanoTime() - began > nanos) {
                    return null;
                }
            }
        } finally {
            tally.committed += handled - before;
        }
    }

    private @Nullable StopReason run(long endTime, int batches, Tally tally) {
        for (int i = 0; i < batches; i++) {
            int first = queue.first();
            if (first == Events.NONE) {
                return StopReason.NO_EVENTS;
            }
            long batchTime = events.time(first);
            if (batchTime >= endTime) {
                return hasRealEvent() ? StopReason.END_TIME : StopReason.NO_EVENTS;
            }
            prefetch.ahead(this);
            Node node = nodes[events.target(first)];
            enter(node.id, batchTime, events.order(first));
            int slot = take(first);
            if (slot != Events.NONE) {
                tally.time = batchTime;
                node.load++;
                try {
                    handle(node, slot);
                } catch (Throwable thrown) {
                    throw failed(thrown);
                }
            }
            finish();
            if (stopping) {
                return StopReason.STOPPED;
            }
        }
        return null;
    }

    /** Handles a batch, given its first event. */
    void handle(Node node, int first) {
        int slot = first;
        do {
            int port = events.port(slot);
            Object payload = events.payload(slot);
            events.remove(slot);
            handled++;
            node.receive(port, payload);
            if (stopping) {
                return;
            }
            slot = nextInBatch();
        } while (slot != Events.NONE);
        node.fire();
    }

    @Override
    void post(long time, long order, long route, long serial, @Nullable Object payload) {
        queue.add(events.add(time, order, route, serial, payload), time);
    }

    @Override
    void consumed(int slot) {
        events.remove(slot);
    }

    @Override
    public final void onCommit(Runnable action) {
        effects.add(action);
    }

    private Failure failed(Throwable thrown) {
        Failure failure = new Failure(current, time, thrown);
        finish();
        return failure;
    }

    private void finish() {
        leave();
        if (!effects.isEmpty()) {
            runEffects();
        }
    }

    private void runEffects() {
        Ambient.Host host = Ambient.enter(null);
        try {
            for (int i = 0; i < effects.size(); i++) {
                effects.get(i).run();
            }
        } finally {
            effects.clear();
            Ambient.enter(host);
        }
    }
}
