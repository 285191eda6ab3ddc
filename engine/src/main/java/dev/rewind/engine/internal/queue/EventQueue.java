package dev.rewind.engine.internal.queue;

import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The pending events of one worker, first in the total order first. Only that worker uses it.
 *
 * <p>Most events wait unsorted in a wheel of buckets, and a bucket is sorted when its turn comes. An event for the
 * present bucket or an earlier one goes to the near heap, and one beyond the wheel to the far heap. The width of a
 * bucket follows the gaps between events. While it is wrong the heaps do the work, so no load costs more than O(log n)
 * an event.
 */
public final class EventQueue {
    /** How many buckets are opened, or events taken from the near heap, between looks at the tuning. */
    private static final int TUNING_PERIOD = 512;

    private static final int FULLEST_BUCKET = 256;

    private final Events events;
    private final EventHeap near;
    private final EventHeap far;
    private final Wheel wheel = new Wheel();
    private final BucketSort sort;

    /** A bucket is this power of two of ticks wide. */
    private int shift = 1;

    /** The number of the present bucket. The wheel holds the next ones, up to a full turn. */
    private long bucket = -1;

    /** The present bucket, sorted; the entries from next to end remain. */
    private long[] run;

    private int next;
    private int end;
    private int size;

    private long lastTime;
    private long gaps;
    private long gapBits;
    private int untilTuning = 64;
    private long gapsSinceRebuild = Integer.MAX_VALUE;

    /** An empty queue of events in this store. */
    public EventQueue(Events events) {
        this.events = events;
        near = new EventHeap(events, true);
        far = new EventHeap(events, false);
        sort = new BucketSort(events);
        run = sort.sorted;
    }

    public int size() {
        return size;
    }

    /** Adds an event, which may be earlier than those already taken. */
    public void add(int slot, long time) {
        size++;
        long ahead = (time >>> shift) - bucket;
        if (ahead <= 0) {
            near.add(slot, time);
        } else if (ahead < wheel.buckets()) {
            wheel.add(time >>> shift, BucketSort.entry(time, shift, slot));
        } else {
            far.add(slot, time);
        }
    }

    /** The first event, or {@link Events#NONE}. */
    public int first() {
        if (untilTuning <= 0 || (next == end && near.isEmpty())) {
            advance();
        }
        return firstAtHand();
    }

    /** The first event if it is in the present bucket, as any with the time of the last one taken is; else none. */
    public int firstAtHand() {
        int fromRun = next < end ? (int) run[next] : Events.NONE;
        if (near.isEmpty()) {
            return fromRun;
        }
        return fromRun == Events.NONE || events.before(near.first(), fromRun) ? near.first() : fromRun;
    }

    /** Removes the event that {@link #first} or {@link #firstAtHand} has just returned. */
    public void remove(int slot, long time) {
        size--;
        if (next < end && (int) run[next] == slot) {
            next++;
        } else {
            near.removeFirst();
            untilTuning--;
        }
        if (time > lastTime) {
            gaps++;
            gapBits += 64 - Long.numberOfLeadingZeros(time - lastTime);
        }
        lastTime = time;
    }

    /** How many sorted events are waiting to be taken. */
    public int upcomingCount() {
        return end - next;
    }

    /** One of those events, for prefetching. */
    public int upcoming(int index) {
        return (int) run[next + index];
    }

    /** Empties the queue, in no particular order. The consumer may add to it. */
    public void drain(IntConsumer consumer) {
        for (int slot : takeAll()) {
            consumer.accept(slot);
        }
    }

    private int[] takeAll() {
        int[] slots = new int[size];
        IntConsumer collect = slot -> slots[--size] = slot;
        while (next < end) {
            collect.accept((int) run[next++]);
        }
        near.drain(collect);
        far.drain(collect);
        for (long at = bucket + 1; !wheel.isEmpty(); ) {
            at = wheel.nextOccupied(at);
            for (int i = wheel.take(at) - 1; i >= 0; i--) {
                collect.accept((int) wheel.taken[i]);
            }
        }
        // In slot order, whoever reads the events next goes through memory once.
        BitSet present = new BitSet();
        for (int slot : slots) {
            present.set(slot);
        }
        for (int i = 0, slot = present.nextSetBit(0); slot >= 0; slot = present.nextSetBit(slot + 1)) {
            slots[i++] = slot;
        }
        return slots;
    }

    private void advance() {
        if (untilTuning <= 0) {
            tune();
        }
        if (next < end || !near.isEmpty() || size == 0) {
            return;
        }
        bucket = wheel.isEmpty() ? (far.firstTime() >>> shift) : wheel.nextOccupied(bucket + 1);
        while (!far.isEmpty() && (far.firstTime() >>> shift) - bucket < wheel.buckets()) {
            wheel.add(far.firstTime() >>> shift, BucketSort.entry(far.firstTime(), shift, far.first()));
            far.removeFirst();
        }
        end = wheel.take(bucket);
        next = 0;
        sort.sort(wheel.taken, end);
        if (run != sort.sorted) {
            run = sort.sorted;
        }
        untilTuning -= 1 + (end >>> 4);
    }

    /**
     * Aims at about the square root of the size in a bucket. The geometric mean of the gaps is used because a few long
     * pauses do not move it. A rebuild is O(size), so it waits for a proportionate number of events.
     */
    private void tune() {
        untilTuning = TUNING_PERIOD;
        if (gaps < 32) {
            return;
        }
        int perBucket = Math.max(4, Math.min(FULLEST_BUCKET, Integer.highestOneBit((int) Math.sqrt(size))));
        double wanted = (double) gapBits / gaps + Integer.numberOfTrailingZeros(perBucket);
        int buckets = Math.max(256, Integer.highestOneBit(size / perBucket) * 32);
        gapsSinceRebuild += gaps;
        gaps = 0;
        gapBits = 0;
        int newShift = (int) Math.max(1, Math.min(62, Math.round(wanted)));
        boolean wrong = (newShift != shift && Math.abs(wanted - shift) > 1.2)
                || buckets > 2 * wheel.buckets()
                || buckets < wheel.buckets() / 16;
        if (wrong && gapsSinceRebuild > size / 8) {
            gapsSinceRebuild = 0;
            int[] slots = takeAll();
            shift = newShift;
            bucket = (lastTime >>> shift) - 1;
            wheel.resize(buckets);
            for (int slot : slots) {
                add(slot, events.time(slot));
            }
        }
    }
}
