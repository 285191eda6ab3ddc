package dev.rewind.engine.internal.kernel;

/** The running totals of one run. Only the thread that called {@code run} uses it. */
final class Tally {
    long committed;
    long rolledBack;

    /** The time of the last committed batch. */
    long time;

    /** Why fewer threads are used than allowed; empty if they are not. */
    String note = "";

    /** The number of threads that committed the most. */
    int threads = 1;
}
