package dev.rewind.engine.internal.queue;

import dev.rewind.engine.internal.jit.OutOfLine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The pending events of one worker, first in the total order first. Only that worker uses it.
 *
 * <p>Most events wait unsorted in a wheel of buckets, and a bucket is sorted when its turn comes. An event that is due
 * almost at once slips into the sorted bucket; any other for the present bucket or an earlier one goes to the near heap,
 * and one beyond the wheel to the far heap. The width of a
 * bucket follows the gaps between events. While it is wrong the heaps do the work, so no load costs more than O(log n)
 * an event.
 *
 * <p>Where many events share the present time, those that they send with no delay form a <em>wave</em>. It waits
 * unsorted too, and is sorted into the present bucket as a whole when its first event is due.
 */
public final class EventQueue {
    /** How many buckets are opened, or events taken from the near heap, between looks at the tuning. */
    private static final int TUNING_PERIOD = 512;

    private static final int FULLEST_BUCKET = 256;

    /** How many sorted events a new one may slip past. */
    private static final int REACH = 8;

    /** A smaller wave is not worth sorting, and goes to the near heap. */
    private static final int SMALLEST_WAVE = 16;

    private final Runnable advancing = this::advance;
    private final Runnable tuning = this::tune;
    private final Runnable placing = this::place;
    private final Runnable merging = this::merge;
    private final Events events;
    private final EventHeap near;
    private final EventHeap far;
    private final Wheel wheel = new Wheel();
    private final BucketSort sort;

    /** A bucket is this power of two of ticks wide. */
    private int shift = 1;

    /** The number of the present bucket. The wheel holds the next ones, up to a full turn. */
    private long bucket = -1;

    /** The present bucket, sorted; the entries from next to end remain. The one at the end has no slot. */
    private long[] run;

    private int next = BucketSort.START;
    private int end = BucketSort.START;

    /** Whether the near heap and the wave are empty. The common paths leave all other cases to one call. */
    private boolean calm = true;

    /** The sorted entries before this one are known to come before all other events; 0 while the near heap has any. */
    private int limit;

    /** As the limit, but with no regard to later buckets. */
    private int limitAtHand = Integer.MAX_VALUE;

    /** The wave's entries, its time and its least order, and the first sorted entry that is not before those. */
    private long[] wave = new long[SMALLEST_WAVE];

    private int waveSize;
    private long waveTime;
    private long waveOrder;
    private int waveBegins;

    private int size;
    private int arriving;

    private long lastTime;
    private long gaps;
    private long gapBits;

    /** The events that waited for a later time than the present. Beside the gaps, it shows how many share a time. */
    private long waited;

    private int untilTuning = 64;
    private long sinceRebuild = Integer.MAX_VALUE;

    /** An empty queue of events in this store. */
    public EventQueue(Events events) {
        this.events = events;
        near = new EventHeap(events, true);
        far = new EventHeap(events, false);
        sort = new BucketSort(events);
        run = sort.sorted;
    }

    /** The width and number of buckets that a queue has found to suit its events, and the time that it has reached. */
    public record Tuning(int shift, int buckets, long time) {}

    /** An empty queue that starts with another's tuning, and so need not find it again. */
    public EventQueue(Events events, Tuning tuning) {
        this(events);
        shift = tuning.shift();
        lastTime = tuning.time();
        bucket = (lastTime >>> shift) - 1;
        wheel.resize(tuning.buckets());
    }

    public Tuning tuning() {
        return new Tuning(shift, wheel.buckets(), lastTime);
    }

    public int size() {
        return size;
    }

    /** Adds an event, which may be earlier than those already taken. */
    public void add(int slot, long time) {
        size++;
        long ahead = (time >>> shift) - bucket;
        long entry = BucketSort.entry(time, shift, slot);
        if (ahead > 0 && ahead < wheel.buckets()) {
            wheel.add(time >>> shift, entry);
        } else if (ahead == 0 && calm && next > 0 && (entry | 0xFFFFFFFFL) < run[next] && --untilTuning > 0) {
            run[--next] = entry;
        } else if (size > REACH || ahead != 0 || !calm || --untilTuning <= 0 || !slip(entry)) {
            size--;
            put(slot);
        }
    }

    /** As {@link #add}, for callers off the path of most events, which need no compiled copy of their own. */
    public void put(int slot) {
        arriving = slot;
        OutOfLine.run(placing);
    }

    private void place() {
        size++;
        long time = events.time(arriving);
        long ahead = (time >>> shift) - bucket;
        long entry = BucketSort.entry(time, shift, arriving);
        if (ahead >= wheel.buckets()) {
            far.add(arriving, time);
        } else if (ahead > 0) {
            wheel.add(time >>> shift, entry);
        } else if (ahead == 0 && (waveSize > 0 ? time == waveTime : time == lastTime && isCrowded(entry))) {
            addToWave(entry, time);
        } else if (--untilTuning <= 0 || ahead < 0 || !calm || !slip(entry)) {
            near.add(arriving, time);
            waveBegins = -1;
            waited += time > lastTime ? 1 : 0;
            calm = false;
            limit = limitAtHand = 0;
        }
    }

    /** Whether many of the sorted events have an entry's time, as far as their entries show. */
    private boolean isCrowded(long entry) {
        return end - next > SMALLEST_WAVE && run[next + SMALLEST_WAVE] >>> 32 == entry >>> 32;
    }

    private void addToWave(long entry, long time) {
        long order = events.order((int) entry);
        if (waveSize == 0 || order < waveOrder) {
            waveTime = time;
            waveOrder = order;
            waveBegins = -1;
            calm = false;
            limit = limitAtHand = 0;
        }
        if (waveSize == wave.length) {
            wave = Arrays.copyOf(wave, 2 * waveSize);
        }
        wave[waveSize++] = entry;
    }

    private boolean isBeforeWave(int slot) {
        long time = events.time(slot);
        return time < waveTime || (time == waveTime && events.order(slot) < waveOrder);
    }

    /** Sorts the wave in with the rest of the present bucket, unless that rest is much the larger. */
    private void breakWave() {
        int rest = end - next;
        if (waveSize < SMALLEST_WAVE || rest > 4 * waveSize) {
            for (int i = 0; i < waveSize; i++) {
                near.add((int) wave[i], waveTime);
            }
        } else {
            wave = waveSize + rest > wave.length ? Arrays.copyOf(wave, waveSize + rest) : wave;
            System.arraycopy(run, next, wave, waveSize, rest);
            open(wave, waveSize + rest);
        }
        waveSize = 0;
    }

    private int firstNotBeforeWave() {
        int low = next;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (isBeforeWave((int) run[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean slip(long entry) {
        long[] sorted = run;
        int at = next;
        if (at == 0 || sorted[Math.min(at + REACH, end)] >>> 32 <= entry >>> 32) {
            return false;
        }
        for (; sort.precedes(sorted[at], entry); at++) {
            sorted[at - 1] = sorted[at];
        }
        sorted[at - 1] = entry;
        next--;
        return true;
    }

    /** The first event, or {@link Events#NONE}. */
    public int first() {
        if (next >= limit) {
            OutOfLine.run(advancing);
        }
        return (int) run[next];
    }

    /** The first event if it is in the present bucket, as any with the time of the last one taken is; else none. */
    public int firstAtHand() {
        if (next >= limitAtHand) {
            OutOfLine.run(merging);
        }
        return (int) run[next];
    }

    /** Removes the event that {@link #first} or {@link #firstAtHand} has just returned. */
    public void removeFirst(long time) {
        size--;
        next++;
        // Without a branch, since whether time has moved is hard to predict.
        long gap = (time - lastTime) & ((lastTime - time) >> 63);
        gaps += -gap >>> 63;
        gapBits += 64 - Long.numberOfLeadingZeros(gap);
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
        while (waveSize > 0) {
            collect.accept((int) wave[--waveSize]);
        }
        limit = limitAtHand = 0;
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

    /** Brings the first event of the near heap or the wave to the front of the sorted ones, if it is before them. */
    private void merge() {
        if (waveSize > 0
                && !(next < end && isBeforeWave((int) run[next]))
                && (near.isEmpty() || !isBeforeWave(near.first()))) {
            breakWave();
        }
        if (!near.isEmpty() && (next == end || events.before(near.first(), (int) run[next]))) {
            int slot = near.first();
            long time = near.firstTime();
            near.removeFirst();
            if (next == 0) {
                near.add((int) run[0], events.time((int) run[0]));
                next++;
            }
            run[--next] = time >>> shift == bucket ? BucketSort.entry(time, shift, slot) : slot;
        }
        calm = near.isEmpty() && waveSize == 0;
        if (!near.isEmpty() || waveSize == 0) {
            waveBegins = -1;
        } else if (waveBegins < 0) {
            waveBegins = firstNotBeforeWave();
        }
        limit = calm ? end : Math.max(0, waveBegins);
        limitAtHand = calm ? Integer.MAX_VALUE : limit;
    }

    private void advance() {
        if (untilTuning <= 0) {
            OutOfLine.run(tuning);
        }
        merge();
        if (next < end || size == 0) {
            return;
        }
        bucket = wheel.isEmpty() ? (far.firstTime() >>> shift) : wheel.nextOccupied(bucket + 1);
        while (!far.isEmpty() && (far.firstTime() >>> shift) - bucket < wheel.buckets()) {
            wheel.add(far.firstTime() >>> shift, BucketSort.entry(far.firstTime(), shift, far.first()));
            far.removeFirst();
        }
        int count = wheel.take(bucket);
        waited += count;
        open(wheel.taken, count);
        limit = end;
        untilTuning -= 1 + (count >>> 4);
    }

    /** Makes some entries the sorted ones. */
    private void open(long[] entries, int count) {
        sort.sort(entries, count);
        next = BucketSort.START;
        end = next + count;
        if (run != sort.sorted) {
            run = sort.sorted;
        }
    }

    /**
     * Aims at about the square root of the size in a bucket. The geometric mean of the gaps is used because a few long
     * pauses do not move it. Where many events share each time, a bucket holds just one time. A rebuild is O(size),
     * so it waits for a proportionate number of events.
     */
    private void tune() {
        untilTuning = TUNING_PERIOD;
        if (gaps < (waited > 2L * size + 1024 ? 2 : 32)) {
            return;
        }
        int perBucket = Math.max(4, Math.min(FULLEST_BUCKET, Integer.highestOneBit((int) Math.sqrt(size))));
        int ties = 63 - Long.numberOfLeadingZeros(Math.max(1, waited / gaps));
        double wanted = (double) gapBits / gaps + Math.max(-3, Integer.numberOfTrailingZeros(perBucket) - 2 * ties);
        // A new event can slip past all of a few others, so one bucket serves them for many events on end.
        wanted += size <= REACH ? Integer.numberOfTrailingZeros(FULLEST_BUCKET) : 0;
        int buckets = Math.max(256, Integer.highestOneBit(size / perBucket) * 32);
        sinceRebuild += Math.max(gaps, waited);
        waited = 0;
        gaps = 0;
        gapBits = 0;
        int newShift = (int) Math.max(1, Math.min(62, Math.round(wanted)));
        boolean wrong = (newShift != shift && Math.abs(wanted - shift) > 1.2)
                || buckets > 2 * wheel.buckets()
                || buckets < wheel.buckets() / 16;
        if (wrong && sinceRebuild > size / 8) {
            sinceRebuild = 0;
            int[] slots = takeAll();
            shift = newShift;
            bucket = (lastTime >>> shift) - 1;
            wheel.resize(buckets);
            for (int slot : slots) {
                put(slot);
            }
        }
    }
}
