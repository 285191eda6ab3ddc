package dev.rewind.engine.internal.queue;

import org.jspecify.annotations.Nullable;

/**
 * The few ordinary events that were sent for the present time and are still to be handled. In a model of actors most
 * events are such, and here they need no slot, no bucket and no sorting.
 */
public final class Cascade {
    private static final int MOST = 8;

    /** For each event its order, route and serial, as in {@link Events}. */
    private final long[] words = new long[3 * MOST];

    private @Nullable Object[] payloads = new Object[MOST];
    private int size;
    private int room;

    /** Starts taking events. A store into a young array skips the collector's fence, so it makes a new one. */
    public void open() {
        payloads = payloads.clone();
        room = MOST;
    }

    /** Takes no more events until it is opened again. */
    public void close() {
        room = 0;
    }

    public boolean isFull() {
        return size == MOST;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds an event if there is room, and returns whether there was. */
    public boolean offer(long order, long route, long serial, @Nullable Object payload) {
        int at = size;
        if (at >= room) {
            return false;
        }
        size = at + 1;
        long[] w = words;
        w[3 * at + 2] = serial;
        w[3 * at + 1] = route;
        w[3 * at] = order;
        payloads[at] = payload;
        return true;
    }

    /** The place of the first event in the total order. There must be one. */
    public int first() {
        int first = size - 1;
        for (int other = first - 1; other >= 0; other--) {
            first = before(other, first) ? other : first;
        }
        return first;
    }

    private boolean before(int a, int b) {
        long[] w = words;
        long difference = w[3 * a] - w[3 * b];
        difference = difference != 0 ? difference : w[3 * a + 1] - w[3 * b + 1];
        return (difference != 0 ? difference : w[3 * a + 2] - w[3 * b + 2]) < 0;
    }

    public long order(int at) {
        return words[3 * at];
    }

    public long route(int at) {
        return words[3 * at + 1];
    }

    public int target(int at) {
        return Events.targetOf(route(at));
    }

    public int port(int at) {
        return Events.portOf(words[3 * at + 2]);
    }

    /** Removes an event, and returns its payload. Another may take its place. */
    public @Nullable Object remove(int at) {
        int last = --size;
        @Nullable Object[] held = payloads;
        Object payload = held[at];
        if (at != last) {
            long[] w = words;
            w[3 * at + 2] = w[3 * last + 2];
            w[3 * at + 1] = w[3 * last + 1];
            w[3 * at] = w[3 * last];
            held[at] = held[last];
        }
        held[last] = null;
        return payload;
    }

    /** Moves every event to the queue. */
    public void spill(long time, Events events, EventQueue queue) {
        while (size > 0) {
            int at = size - 1;
            queue.put(events.add(time, words[3 * at], words[3 * at + 1], words[3 * at + 2], remove(at)));
        }
    }
}
