package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings what other workers have sent into one worker's queue. Under stress it holds events back for a random while, but
 * in order, so that an anti-event never overtakes its twin.
 */
final class Inbox {
    private final Channel[] channels;
    private final Events events;
    private final IntConsumer enqueue;
    private final @Nullable SplittableRandom stress;
    private final Deque<Integer> held = new ArrayDeque<>();

    Inbox(Channel[] channels, PendingEvents pending, OptionalLong stress) {
        this.channels = channels;
        events = pending.events();
        enqueue = pending.queue()::put;
        this.stress = stress.isPresent() ? new SplittableRandom(stress.getAsLong()) : null;
    }

    /** Empties the channels. */
    void receive(boolean idle) {
        IntConsumer receiver = stress == null ? enqueue : held::add;
        for (Channel channel : channels) {
            channel.drain(events, receiver);
        }
        if (stress != null && stress.nextInt(idle ? 2 : 4) == 0) {
            release(idle ? held.size() : stress.nextInt(held.size() + 1));
        }
    }

    /** Empties the channels, and holds nothing back. */
    void receiveAll() {
        receive(false);
        release(held.size());
    }

    /** Lowers a key to the first event that is held back. */
    void lower(BatchKey floor) {
        if (!held.isEmpty()) {
            held.forEach(slot -> floor.lower(events.time(slot), events.order(slot), events.target(slot)));
        }
    }

    private void release(int count) {
        for (int i = 0; i < count; i++) {
            enqueue.accept(held.remove());
        }
    }
}
