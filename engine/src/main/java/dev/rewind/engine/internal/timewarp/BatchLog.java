package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;

/**
 * The batches that one worker has handled and not yet committed, in the order of handling: a ring of records, and a
 * ring (the trail) of the events that each took and sent. A record's part of the trail and of the journal ends where the
 * next record's begins. The records of one process are chained, so it can be rolled back alone.
 */
final class BatchLog {
    /** What the trail says of a slot, in its low two bits. A remote send's slot is a copy, kept for its anti-event. */
    static final int TAKEN = 0;

    static final int SENT_REMOTE = 1;
    static final int SENT_LOCAL = 2;
    static final int NOTHING = 3;

    static final int TIME = 0;
    static final int ORDER = 1;
    static final int PREVIOUS = 2;
    static final int COUNTER = 3;
    static final int WORD = 4;
    static final int JOURNAL = 5;
    static final int TRAIL = 6;

    /** The target in the low half, or -1 once undone, and the number of events delivered in the high half. */
    private static final int TARGET = 7;

    private static final int WIDTH = 8;

    private long[] records = new long[64 * WIDTH];

    /** Beside each record, which fills a cache line. */
    private double[] roundings = new double[64];

    private int[] trail = new int[256];

    long head;
    long top;
    long trailHead;
    long trailTop;

    int size() {
        return (int) (top - head);
    }

    /** Starts the record of a batch, with what is needed to put its process back. */
    void open(ProcessControl process, long time, long order, long journalPosition) {
        if (size() == records.length / WIDTH) {
            growRecords();
        }
        long[] r = records;
        int at = place(top);
        r[at + TARGET] = process.id;
        r[at + TIME] = time;
        r[at + ORDER] = order;
        r[at + PREVIOUS] = process.lastBatch;
        r[at + COUNTER] = process.counter;
        r[at + WORD] = process.word;
        roundings[at / WIDTH] = process.rounding;
        r[at + JOURNAL] = journalPosition;
        r[at + TRAIL] = trailTop;
        process.lastBatch = top++;
        process.lastTime = time;
    }

    /** Ends the last record. */
    void close(int delivered) {
        records[place(top - 1) + TARGET] |= (long) delivered << 32;
    }

    void note(int slot, int what) {
        if (trailTop - trailHead == trail.length) {
            growTrail();
        }
        trail[(int) trailTop++ & (trail.length - 1)] = slot << 2 | what;
    }

    long get(long record, int field) {
        return records[place(record) + field];
    }

    /** Where a record's part of the trail or journal ends, given where the last one's does. */
    long end(long record, int field, long last) {
        return record + 1 == top ? last : get(record + 1, field);
    }

    double rounding(long record) {
        return roundings[place(record) / WIDTH];
    }

    int target(long record) {
        return (int) get(record, TARGET);
    }

    int delivered(long record) {
        return (int) (get(record, TARGET) >>> 32);
    }

    boolean isLive(long record) {
        return target(record) >= 0;
    }

    boolean isBefore(long record, BatchKey key) {
        return key.isAfter(get(record, TIME), get(record, ORDER), target(record));
    }

    void kill(long record) {
        records[place(record) + TARGET] = 0xFFFFFFFFL;
    }

    /** Reads an entry of the trail, and blanks it. */
    int takeFromTrail(long position) {
        int at = (int) position & (trail.length - 1);
        int entry = trail[at];
        trail[at] = NOTHING;
        return entry;
    }

    /** Drops the records before one, and frees the events that only they still needed. */
    void dropBefore(long record, Events events) {
        long end = record == top ? trailTop : get(record, TRAIL);
        int[] t = trail;
        for (int at = (int) trailHead, left = (int) (end - trailHead); left > 0; left--, at++) {
            int entry = t[at & (t.length - 1)];
            if ((entry & 3) <= SENT_REMOTE) {
                events.remove(entry >>> 2);
            }
        }
        trailHead = end;
        head = record;
    }

    private int place(long record) {
        return ((int) record * WIDTH) & (records.length - 1);
    }

    private void growRecords() {
        long[] old = records;
        double[] oldRoundings = roundings;
        records = new long[2 * old.length];
        roundings = new double[2 * oldRoundings.length];
        for (long record = head; record < top; record++) {
            System.arraycopy(old, ((int) record * WIDTH) & (old.length - 1), records, place(record), WIDTH);
            roundings[place(record) / WIDTH] = oldRoundings[(int) record & (oldRoundings.length - 1)];
        }
    }

    private void growTrail() {
        int[] old = trail;
        trail = new int[2 * old.length];
        for (long at = trailHead; at < trailTop; at++) {
            trail[(int) at & (trail.length - 1)] = old[(int) at & (old.length - 1)];
        }
    }
}
