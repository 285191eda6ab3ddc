package dev.rewind.engine.internal.wire;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the identity of immutable objects, which on one machine are passed by reference. One that leaves its node gets a
 * number for good, and an arrival with a known number is the object that is already here. Once that has been collected,
 * nothing could tell a new one from it. Any thread may call it.
 */
final class Passports {
    static final long NONE = 0;

    private static final class Holder extends WeakReference<Object> {
        private final int hash;
        private final long number;

        Holder(Object object, long number, @Nullable ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
            this.number = number;
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this || (other instanceof Holder holder && !refersTo(null) && refersTo(holder.get()));
        }
    }

    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<Holder, Holder> byObject = new HashMap<>();
    private final Map<Long, Holder> byNumber = new HashMap<>();
    /** Drawn at random, so that it meets the numbers of no other node, nor of an earlier run that left a snapshot. */
    private long last = 1 + (new SecureRandom().nextLong() >>> 2);

    /** Gives an object that a function has made the number that it has wherever its process is made. */
    synchronized void issue(int process, int own, Object object) {
        enter(~((long) process << Integer.SIZE | own), object);
    }

    synchronized long of(Object object) {
        Holder known = byObject.get(new Holder(object, NONE, null));
        if (known != null) {
            return known.number;
        }
        enter(++last, object);
        return last;
    }

    /** The object with a number: the one that is here, or else the arrival. */
    synchronized Object admit(long number, Object arrival) {
        Holder holder = byNumber.get(number);
        Object known = holder == null ? null : holder.get();
        if (known != null) {
            return known;
        }
        enter(number, arrival);
        return arrival;
    }

    private void enter(long number, Object object) {
        for (Object gone = collected.poll(); gone instanceof Holder holder; gone = collected.poll()) {
            byObject.remove(holder);
            byNumber.remove(holder.number, holder);
        }
        Holder holder = new Holder(object, number, collected);
        byObject.putIfAbsent(holder, holder);
        byNumber.put(number, holder);
    }
}
