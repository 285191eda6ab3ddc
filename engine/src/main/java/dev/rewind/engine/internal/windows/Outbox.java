package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The events that one worker sends another in one round. The sender fills it before a meeting, the receiver reads it
 * after that meeting, and the sender clears it after the next, so it needs no synchronisation of its own.
 */
final class Outbox {
    private static final int SMALLEST = 16;

    private long[] words = new long[4 * SMALLEST];

    /** Made anew in each round that needs it: a store into a young array skips the collector's fence. */
    private @Nullable Object @Nullable [] payloads;

    private int size;

    /** Sender only. Copies an event in. */
    void add(Events events, int slot) {
        int at = size++;
        if (4 * at == words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        long[] w = words;
        w[4 * at + 3] = events.serial(slot);
        w[4 * at + 2] = events.route(slot);
        w[4 * at + 1] = events.order(slot);
        w[4 * at] = events.time(slot);
        Object payload = events.payload(slot);
        if (payload != null) {
            @Nullable Object[] held = payloads;
            if (held == null || at >= held.length) {
                payloads = held = held == null ? new Object[w.length / 4] : Arrays.copyOf(held, w.length / 4);
            }
            held[at] = payload;
        }
    }

    /** Sender only. It gives back the memory of a burst by halves. */
    void clear() {
        if (size > 0) {
            if (words.length > 4 * SMALLEST && 64L * size < words.length) {
                words = new long[words.length / 2];
            }
            size = 0;
            payloads = null;
        }
    }

    /** Hands every event to the receiver's node, in place of {@link #deliver}. */
    void sendTo(FarWindows far) {
        @Nullable Object[] held = payloads;
        for (int at = 0; at < size; at++) {
            Object payload = held != null && at < held.length ? held[at] : null;
            far.send(new Event(words[4 * at], words[4 * at + 1], words[4 * at + 2], words[4 * at + 3], payload));
        }
    }

    /** Receiver only. Copies every event out. */
    void deliver(Events events, EventQueue queue) {
        long[] w = words;
        @Nullable Object[] held = payloads;
        for (int at = 0, end = size; at < end; at++) {
            Object payload = held != null && at < held.length ? held[at] : null;
            queue.add(events.add(w[4 * at], w[4 * at + 1], w[4 * at + 2], w[4 * at + 3], payload), w[4 * at]);
        }
    }
}
