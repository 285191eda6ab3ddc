package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.queue.BatchKey;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Where the threads meet at the end of a round. Each writes only its own report, and all read all, so they reach the
 * same decision without a leader. Publishing a report also publishes all that its thread wrote during the round.
 *
 * <p>A thread can be one round ahead of a reader, never two, so each has two reports and uses them in turn.
 */
final class Meeting {
    /** A worker has thrown, stopped the run or met a straggler: the window has to be done again. */
    static final int FAILED = 1;

    /** The phase should end with this window. */
    static final int PAUSE = 2;

    /** A worker has effects to be run. */
    static final int EFFECTS = 4;

    /** A worker has broken off its round, because the window holds far more batches than expected. */
    static final int OVERFULL = 8;

    /** One report fits a cache line, and has one to itself on each side. */
    private static final int STRIDE = 16;

    private static final int ROUND = 0;
    private static final int TIME = 1;
    private static final int ORDER = 2;
    private static final int REACHED = 3;
    private static final int FLAGS = 4;

    /** What one thread, or all together, have to say of a round. Mutable, so that a round allocates nothing. */
    static final class Report {
        /** The first pending event, counting those that were sent to other workers in the round. */
        final BatchKey floor = new BatchKey();

        /** The latest time that any worker has come to. */
        long reached;

        int flags;

        void clear() {
            floor.setNever();
            reached = 0;
            flags = 0;
        }

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    private final int threads;
    private final AtomicLongArray reports;

    Meeting(int threads) {
        this.threads = threads;
        reports = new AtomicLongArray((2 * threads + 1) * STRIDE);
    }

    /** Publishes a thread's report. Rounds count from 1. */
    void arrive(int thread, long round, Report report) {
        int at = place(thread, round);
        reports.setPlain(at + TIME, report.floor.time);
        reports.setPlain(at + ORDER, report.floor.order);
        reports.setPlain(at + REACHED, report.reached);
        reports.setPlain(at + FLAGS, report.flags);
        reports.setRelease(at + ROUND, round);
    }

    /** The first thread, from this one on, that has not arrived; the number of threads if all have. */
    int firstMissing(long round, int from) {
        int thread = from;
        while (thread < threads && reports.getAcquire(place(thread, round) + ROUND) == round) {
            thread++;
        }
        return thread;
    }

    /** Sums up a round at which all have arrived. */
    void read(long round, Report sum) {
        sum.clear();
        for (int thread = 0; thread < threads; thread++) {
            int at = place(thread, round);
            sum.floor.lower(reports.getPlain(at + TIME), reports.getPlain(at + ORDER), 0);
            sum.reached = Math.max(sum.reached, reports.getPlain(at + REACHED));
            sum.flags |= (int) reports.getPlain(at + FLAGS);
        }
    }

    private static int place(int thread, long round) {
        return (1 + 2 * thread + (int) (round & 1)) * STRIDE;
    }
}
