package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.queue.Events;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries events from one worker to another, in order, without bound and without a lock. The producer writes segments
 * and then releases a count; the consumer acquires the count and then reads. Spent segments go back on a stack, which
 * only the consumer pushes and only the producer pops, so a steady flow allocates nothing.
 */
public final class Channel {
    private static final int SEGMENT = 128;

    /** The three counts are 128 bytes apart, so that they share no cache line and no prefetched pair of lines. */
    private static final int WRITTEN = 16;

    private static final int FLUSHED = 17;
    private static final int PUBLISHED = 32;
    private static final int READ = 48;

    private static final class Segment {
        final long[] words = new long[4 * SEGMENT];
        final @Nullable Object[] payloads = new Object[SEGMENT];

        @Nullable
        Segment next;
    }

    private final AtomicLongArray counts = new AtomicLongArray(64);
    private final AtomicReference<@Nullable Segment> spare = new AtomicReference<>();
    private Segment writing = new Segment();
    private Segment reading = writing;

    /** Producer only. The consumer sees the event after the next {@link #flush}. */
    public void add(long time, long order, long route, long serial, @Nullable Object payload) {
        long written = counts.getPlain(WRITTEN);
        int at = (int) written & (SEGMENT - 1);
        Segment segment = writing;
        segment.words[4 * at] = time;
        segment.words[4 * at + 1] = order;
        segment.words[4 * at + 2] = route;
        segment.words[4 * at + 3] = serial;
        if (payload != null) {
            segment.payloads[at] = payload;
        }
        counts.setPlain(WRITTEN, written + 1);
        if (at == SEGMENT - 1) {
            writing = segment.next = spareSegment();
        }
    }

    /** Producer only. */
    public void flush() {
        long written = counts.getPlain(WRITTEN);
        if (written != counts.getPlain(FLUSHED)) {
            counts.setPlain(FLUSHED, written);
            counts.setRelease(PUBLISHED, written);
        }
    }

    /** Consumer only. Puts every flushed event in a store, and gives its slot to the receiver. */
    public void drain(Events events, IntConsumer receiver) {
        long published = counts.getAcquire(PUBLISHED);
        for (long read = counts.getPlain(READ); read < published; read++) {
            int at = (int) read & (SEGMENT - 1);
            Segment segment = reading;
            long[] w = segment.words;
            Object payload = segment.payloads[at];
            if (payload != null) {
                segment.payloads[at] = null;
            }
            receiver.accept(events.add(w[4 * at], w[4 * at + 1], w[4 * at + 2], w[4 * at + 3], payload));
            if (at == SEGMENT - 1) {
                reading = Objects.requireNonNull(segment.next);
                do {
                    segment.next = spare.get();
                } while (!spare.compareAndSet(segment.next, segment));
            }
        }
        counts.setPlain(READ, published);
    }

    private Segment spareSegment() {
        while (true) {
            Segment segment = spare.get();
            if (segment == null) {
                return new Segment();
            }
            if (spare.compareAndSet(segment, segment.next)) {
                return segment;
            }
        }
    }
}
