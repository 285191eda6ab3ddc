package dev.rewind.engine.internal.queue;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One worker's events, each in a numbered slot of four longs and a payload. Comparing the four in turn gives the total
 * order:
 *
 * <pre>
 * time
 * order
 * route:  target 24 | sender 24 | sender's counter, high 15
 * serial: counter, low 23 | not a retraction 1 | incarnation 18 | port 20 | not an anti-event 1
 * </pre>
 *
 * <p>A retraction is the model's own cancellation of an event, and sorts before that event. An anti-event is the
 * engine's, after a rollback, and sorts directly before the copy that it destroys: the incarnation tells that copy from
 * one that the sender made again.
 */
public final class Events {
    /** No slot. */
    public static final int NONE = -1;

    public static final int MOST_PROCESSES = 1 << 24;
    public static final int MOST_PORTS = 1 << 20;

    private static final long POSITIVE = 1;
    private static final int INCARNATION_SHIFT = 21;
    private static final int INCARNATION_MASK = (1 << 18) - 1;
    private static final long DELIVERY = 1L << 39;
    private static final int COUNTER_SHIFT = 40;
    private static final int TARGET_SHIFT = 39;
    private static final int MOST_SLOTS = 1 << 28;

    /** The collector never counts a much larger array as young. */
    private static final int MOST_YOUNG_SLOTS = 1 << 18;

    /** Cleared by the next garbage collection. */
    private WeakReference<Object> collected = new WeakReference<>(null);

    private long[] words = new long[4 * 64];
    private @Nullable Object[] payloads = new Object[64];

    /** A stack, so that the slot just freed, which is still in the cache, is the next one used. */
    private int[] free = new int[64];

    private int freeCount;
    private int used;

    /** An empty store. */
    public Events() {}

    /** An empty store that takes this many events before it has to grow. */
    public Events(int capacity) {
        payloads = new Object[Math.max(payloads.length, Math.min(MOST_SLOTS, capacity))];
        words = new long[4 * payloads.length];
        free = new int[payloads.length];
    }

    /** A store with the same events in the same slots. The payloads are shared. */
    public Events copy() {
        Events copy = new Events();
        int length = Math.max(copy.payloads.length, used);
        copy.words = Arrays.copyOf(words, 4 * length);
        copy.payloads = Arrays.copyOf(payloads, length);
        copy.free = Arrays.copyOf(free, length);
        copy.freeCount = freeCount;
        copy.used = used;
        return copy;
    }

    /** The slots that hold an event. */
    public BitSet occupied() {
        BitSet slots = new BitSet(used);
        slots.set(0, used);
        for (int i = 0; i < freeCount; i++) {
            slots.clear(free[i]);
        }
        return slots;
    }

    /**
     * Moves the payloads to a new array after a garbage collection. A store of a new message into an array that has
     * survived one costs a fence, and gives the collector's own threads work, which takes a core from the workers.
     * Returns whether there has been a collection since the last call.
     */
    public boolean keepYoung() {
        if (!collected.refersTo(null)) {
            return false;
        }
        payloads = payloads.length <= MOST_YOUNG_SLOTS ? payloads.clone() : payloads;
        collected = new WeakReference<>(new Object());
        return true;
    }

    /** The third word of an event. */
    public static long route(int target, int sender, long counter) {
        return (long) target << TARGET_SHIFT | (long) sender << 15 | ((counter >>> 23) & 0x7FFF);
    }

    /** The fourth word of an ordinary event. */
    public static long serial(long counter, int incarnation, int port) {
        return retraction(counter, incarnation, port) | DELIVERY;
    }

    /** The fourth word of a retraction of the event with this counter. In place of a port, it has a serial number. */
    public static long retraction(long counter, int incarnation, int number) {
        return (counter & 0x7FFFFF) << COUNTER_SHIFT
                | (long) (incarnation & INCARNATION_MASK) << INCARNATION_SHIFT
                | (long) (number & (MOST_PORTS - 1)) << 1
                | POSITIVE;
    }

    public static int targetOf(long route) {
        return (int) (route >>> TARGET_SHIFT);
    }

    /** The sender in an event's third word. */
    public static int senderOf(long route) {
        return (int) (route >>> 15) & (MOST_PROCESSES - 1);
    }

    /** The sender's counter, from an event's third and fourth words. */
    public static long counterOf(long route, long serial) {
        return (route & 0x7FFF) << 23 | serial >>> COUNTER_SHIFT;
    }

    /** Whether the event with this fourth word is a retraction. */
    public static boolean isRetraction(long serial) {
        return (serial & DELIVERY) == 0;
    }

    public static int portOf(long serial) {
        return (int) (serial >>> 1) & (MOST_PORTS - 1);
    }

    /** The fourth word of the anti-event that destroys the event with this one. */
    public static long anti(long serial) {
        return serial & ~POSITIVE;
    }

    /** Stores an event, and returns its slot. */
    public int add(long time, long order, long route, long serial, @Nullable Object payload) {
        int slot = freeCount > 0 ? free[--freeCount] : fresh();
        long[] w = words;
        w[4 * slot + 3] = serial;
        w[4 * slot + 2] = route;
        w[4 * slot + 1] = order;
        w[4 * slot] = time;
        if (payload != null) {
            payloads[slot] = payload;
        }
        return slot;
    }

    /** Frees a slot. */
    public void remove(int slot) {
        if (payloads[slot] != null) {
            payloads[slot] = null;
        }
        free[freeCount++] = slot;
    }

    /** Adds an event to another store too, and returns its slot there. */
    public int copyTo(Events other, int slot) {
        return other.add(time(slot), order(slot), route(slot), serial(slot), payload(slot));
    }

    public long time(int slot) {
        return words[4 * slot];
    }

    public long order(int slot) {
        return words[4 * slot + 1];
    }

    public long route(int slot) {
        return words[4 * slot + 2];
    }

    public long serial(int slot) {
        return words[4 * slot + 3];
    }

    public @Nullable Object payload(int slot) {
        return payloads[slot];
    }

    public int target(int slot) {
        return targetOf(route(slot));
    }

    public int sender(int slot) {
        return (int) (route(slot) >>> 15) & (MOST_PROCESSES - 1);
    }

    public int port(int slot) {
        return portOf(serial(slot));
    }

    /** Whether it is neither an anti-event nor a retraction. */
    public boolean isOrdinary(int slot) {
        return (serial(slot) & (POSITIVE | DELIVERY)) == (POSITIVE | DELIVERY);
    }

    public boolean isAnti(int slot) {
        return (serial(slot) & POSITIVE) == 0;
    }

    /** Whether two events of one batch come from the same call of send: an event and its retraction do. */
    public boolean sameSend(int a, int b) {
        return route(a) == route(b) && serial(a) >>> COUNTER_SHIFT == serial(b) >>> COUNTER_SHIFT;
    }

    /** Whether a sorts before b. No word is negative, so no difference overflows. */
    public boolean before(int a, int b) {
        long[] w = words;
        long difference = w[4 * a] - w[4 * b];
        difference = difference != 0 ? difference : w[4 * a + 1] - w[4 * b + 1];
        difference = difference != 0 ? difference : w[4 * a + 2] - w[4 * b + 2];
        return (difference != 0 ? difference : w[4 * a + 3] - w[4 * b + 3]) < 0;
    }

    private int fresh() {
        if (used == payloads.length) {
            if (used >= MOST_SLOTS) {
                throw new OutOfMemoryError("more than " + MOST_SLOTS + " events are pending on one worker");
            }
            int capacity = Math.min(MOST_SLOTS, used + used / 2);
            words = Arrays.copyOf(words, 4 * capacity);
            payloads = Arrays.copyOf(payloads, capacity);
            free = Arrays.copyOf(free, capacity);
        }
        return used++;
    }
}
