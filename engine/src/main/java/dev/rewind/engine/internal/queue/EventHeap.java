package dev.rewind.engine.internal.queue;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A binary heap of slots. It keeps each time beside its slot, and looks into an event only to break a tie. */
final class EventHeap {
    private final Events events;

    /** Whether equal times are ordered too. */
    private final boolean total;

    private long[] times = new long[16];
    private int[] slots = new int[16];
    private int size;

    EventHeap(Events events, boolean total) {
        this.events = events;
        this.total = total;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int first() {
        return slots[0];
    }

    long firstTime() {
        return times[0];
    }

    void add(int slot, long time) {
        if (size == slots.length) {
            times = Arrays.copyOf(times, 2 * size);
            slots = Arrays.copyOf(slots, 2 * size);
        }
        int at = size++;
        while (at > 0) {
            int parent = (at - 1) >>> 1;
            if (!before(time, slot, times[parent], slots[parent])) {
                break;
            }
            times[at] = times[parent];
            slots[at] = slots[parent];
            at = parent;
        }
        times[at] = time;
        slots[at] = slot;
    }

    void removeFirst() {
        if (--size > 0) {
            sink(times[size], slots[size]);
        }
    }

    /** Empties the heap, in no particular order. */
    void drain(IntConsumer consumer) {
        while (size > 0) {
            consumer.accept(slots[--size]);
        }
    }

    private void sink(long time, int slot) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && before(times[child + 1], slots[child + 1], times[child], slots[child])) {
                child++;
            }
            if (!before(times[child], slots[child], time, slot)) {
                break;
            }
            times[at] = times[child];
            slots[at] = slots[child];
            at = child;
        }
        times[at] = time;
        slots[at] = slot;
    }

    private boolean before(long timeA, int a, long timeB, int b) {
        return timeA < timeB || (timeA == timeB && total && events.before(a, b));
    }
}
