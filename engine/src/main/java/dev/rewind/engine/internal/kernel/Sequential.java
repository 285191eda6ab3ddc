package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.OutOfLine;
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
    private final Runnable spilling = this::spill;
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
                if (cascades()) {
                    cascade.open();
                }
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
            cascade.close();
            spill();
            tally.book(0, new Profile.Load(handled - before, 0, (System.nanoTime() - began) / 1e9, 0));
        }
    }

    private @Nullable StopReason stretch(long endTime, Tally tally) {
        for (int i = 0; i < STRETCH; i++) {
            int at = firstInCascade();
            int slot = Events.NONE;
            Node node;
            if (at != Events.NONE) {
                node = nodes[cascade.target(at)];
                current = node.id;
                order = cascade.order(at);
            } else {
                int first = queue.first();
                if (first == Events.NONE) {
                    return StopReason.NO_EVENTS;
                }
                long batchTime = events.time(first);
                if (batchTime >= endTime) {
                    return hasRealEvent() ? StopReason.END_TIME : StopReason.NO_EVENTS;
                }
                prefetch.ahead(this);
                node = nodes[events.target(first)];
                enter(node.id, batchTime, events.order(first));
                slot = take(first);
                if (slot == Events.NONE) {
                    leave();
                    continue;
                }
                tally.time = batchTime;
            }
            node.load++;
            try {
                if (at != Events.NONE ? deliverFromCascade(node, at) : deliver(node, slot)) {
                    node.fire();
                }
            } catch (Throwable thrown) {
                throw failed(thrown);
            }
            finish();
            if (stopping) {
                return StopReason.STOPPED;
            }
        }
        return null;
    }

    /** The cascade's first event, unless the queue has an earlier one. A batch that may be in both goes to the queue. */
    private int firstInCascade() {
        if (cascade.isEmpty()) {
            return Events.NONE;
        }
        int at = cascade.first();
        int rival = queue.firstAtHand();
        if (rival == Events.NONE || events.time(rival) != time || events.order(rival) > cascade.order(at)) {
            return at;
        }
        if (events.order(rival) == cascade.order(at)) {
            OutOfLine.run(spilling);
        }
        return Events.NONE;
    }

    private void spill() {
        cascade.spill(time, events, queue);
    }

    private boolean deliverFromCascade(Node node, int first) {
        int at = first;
        while (true) {
            int port = cascade.port(at);
            handled++;
            node.receive(port, cascade.remove(at));
            if (stopping || cascade.isEmpty()) {
                return !stopping;
            }
            at = cascade.first();
            if (cascade.order(at) != order || cascade.target(at) != current) {
                return true;
            }
        }
    }

    /** Hands a process the events of a batch, given the first. Returns whether it is still to be fired. */
    boolean deliver(Node node, int first) {
        int slot = first;
        do {
            int port = events.port(slot);
            Object payload = events.payload(slot);
            events.remove(slot);
            handled++;
            node.receive(port, payload);
            if (stopping) {
                return false;
            }
            slot = nextInBatch();
        } while (slot != Events.NONE);
        return true;
    }

    /** Whether events for the present time may go round the queue. */
    boolean cascades() {
        // A rehearsal has the JIT compiler prepare for workers, which send everything through their queues.
        return rehearsing == null;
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
