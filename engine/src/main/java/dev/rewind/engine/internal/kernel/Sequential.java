package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.runtime.internal.Ambient;
import dev.rewind.runtime.internal.Journal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Handles batches in order on the calling thread. Nothing is undone. */
class Sequential extends Executor {
    /** Batches in one call. With few, the JIT compiler compiles the loop once, and not also for entry half-way. */
    private static final int STRETCH = 16;

    /** Stretches between looks at the clock and the interrupt flag, at most, and the time to aim at. */
    private static final int MOST_STRETCHES = 128;

    private static final long LOOK_NANOS = 100_000;

    final List<Runnable> effects = new ArrayList<>();
    private final Prefetch prefetch = new Prefetch();
    long handled;

    /** Whether effects are dropped, since another node starts the same processes and runs them there. */
    boolean muted;

    /** A journal to switch intervals on, while it is on only to show the JIT compiler the write barrier's other branch. */
    @Nullable
    Journal rehearsing;

    Sequential(Node[] nodes, Pending pending) {
        super(nodes, pending);
    }

    /** Takes charge of every process. */
    final void claim() {
        for (Node node : nodes) {
            node.executor = this;
        }
    }

    /** Starts every process. Returns whether one of them asked to stop. */
    final boolean start() {
        claim();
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
        long began = System.nanoTime();
        long looked = began;
        long before = handled;
        try {
            int stretches = 1;
            while (true) {
                for (int i = 0; i < stretches; i++) {
                    StopReason reason = stretch(endTime, tally);
                    if (reason != null) {
                        return reason;
                    }
                }
                if (Thread.currentThread().isInterrupted()) {
                    return StopReason.INTERRUPTED;
                }
                if (rehearsing != null) {
                    rehearsing.forget(rehearsing.begin());
                }
                long now = System.nanoTime();
                if (tally.isSampleDue(now)) {
                    tally.sample(now, tally.time, handled - before, 0);
                }
                if (now - began > nanos) {
                    return null;
                }
                stretches = now - looked < LOOK_NANOS ? Math.min(MOST_STRETCHES, 2 * stretches) : (stretches + 1) / 2;
                looked = now;
            }
        } finally {
            tally.book(0, new Profile.Load(handled - before, 0, (System.nanoTime() - began) / 1e9, 0));
        }
    }

    private @Nullable StopReason stretch(long endTime, Tally tally) {
        for (int i = 0; i < STRETCH; i++) {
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
        while (sentCount > 0) {
            int slot = sent[--sentCount];
            queue.add(slot, events.time(slot));
        }
        leave();
        if (!effects.isEmpty()) {
            runEffects();
        }
    }

    private void runEffects() {
        Ambient.Host host = Ambient.enter(null);
        try {
            for (int i = 0; !muted && i < effects.size(); i++) {
                effects.get(i).run();
            }
        } finally {
            effects.clear();
            Ambient.enter(host);
        }
    }
}
