package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.queue.BatchKey;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Computes global virtual time without stopping anyone, and without a leader. Each worker writes only its own report;
 * any may read.
 *
 * <p>A worker reports for a round once it has seen everyone's report for the round before. It first flushes what it has
 * sent and drains what it has been sent, then reports the least of its pending events and of all that it has sent since
 * its last report. An event flushed before its sender's last report is thus counted by its receiver, and a later one by
 * its sender, so no batch before the least report can ever run or be undone again. Everyone reads the same reports, so
 * everyone also makes the same decision to end a phase in the same round.
 *
 * <p>A worker can be one round ahead of a reader, never two, so each has two reports and uses them in turn.
 */
public final class GvtRounds {
    /** One report fills a cache line, and has one to itself on each side. */
    private static final int STRIDE = 16;

    private static final int ROUND = 0;
    private static final int FLOOR = 1;
    private static final int HALT = 4;
    private static final int PAUSE = 7;

    private final int workers;
    private final AtomicLongArray reports;

    public GvtRounds(int workers) {
        this.workers = workers;
        reports = new AtomicLongArray((2 * workers + 1) * STRIDE);
    }

    /** Reports for a round, counting from 1: the worker's floor, its first stop or failure, and any wish to pause. */
    public void report(int worker, long round, BatchKey floor, BatchKey halt, boolean pause) {
        int at = place(worker, round);
        write(at + FLOOR, floor);
        write(at + HALT, halt);
        reports.setPlain(at + PAUSE, pause ? 1 : 0);
        reports.setRelease(at + ROUND, round);
    }

    /** The first worker, from this one on, that has not reported for a round; the number of workers if all have. */
    public int firstMissing(long round, int from) {
        int worker = from;
        while (worker < workers && reports.getAcquire(place(worker, round) + ROUND) == round) {
            worker++;
        }
        return worker;
    }

    /** Sums up a round that is complete. Returns whether anyone wishes to pause. */
    public boolean read(long round, BatchKey floor, BatchKey halt) {
        floor.setNever();
        halt.setNever();
        boolean pause = false;
        for (int worker = 0; worker < workers; worker++) {
            int at = place(worker, round);
            lower(floor, at + FLOOR);
            lower(halt, at + HALT);
            pause |= reports.getPlain(at + PAUSE) != 0;
        }
        return pause;
    }

    private static int place(int worker, long round) {
        return (1 + 2 * worker + (int) (round & 1)) * STRIDE;
    }

    private void write(int at, BatchKey key) {
        reports.setPlain(at, key.time);
        reports.setPlain(at + 1, key.order);
        reports.setPlain(at + 2, key.target);
    }

    private void lower(BatchKey key, int at) {
        key.lower(reports.getPlain(at), reports.getPlain(at + 1), (int) reports.getPlain(at + 2));
    }
}
