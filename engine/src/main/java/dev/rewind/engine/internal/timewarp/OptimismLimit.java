package dev.rewind.engine.internal.timewarp;

/**
 * How many uncommitted batches one worker allows itself. Counting batches, not time, suits any scale of delays, and
 * bounds memory. It widens while waiting costs the worker more than its rollbacks do, and narrows while they cost more.
 */
final class OptimismLimit {
    private static final int NARROWEST = 16;
    private static final int WIDEST = 4096;

    private static final double HARMLESS_WASTE = 0.003;
    private static final double MOST_WASTE = 0.15;

    private int size = 256;
    private boolean wasFull;
    private long batchesAtLastLook;
    private long undoneAtLastLook;
    private long idleAtLastLook;
    private long lastLook;

    int size() {
        return size;
    }

    /** Batches between exchanges with the other workers: few enough that global virtual time keeps up. */
    int slice() {
        return size / 8;
    }

    /** Takes in the worker's running counts, and whether the window is holding it up now. */
    void observe(long batches, long undone, long idleNanos, boolean full) {
        wasFull |= full;
        long handled = batches - batchesAtLastLook;
        if (handled < 4L * size) {
            return;
        }
        long now = System.nanoTime();
        double wasted = (double) (undone - undoneAtLastLook) / handled;
        double waited = (double) Math.max(0, idleNanos - idleAtLastLook) / (now - lastLook);
        if (wasted > Math.min(MOST_WASTE, 2 * waited + HARMLESS_WASTE)) {
            size = Math.max(NARROWEST, size - size / 4);
        } else if (wasFull && wasted < waited) {
            size = Math.min(WIDEST, size + size / 4);
        }
        wasFull = false;
        batchesAtLastLook = batches;
        undoneAtLastLook = undone;
        idleAtLastLook = idleNanos;
        lastLook = now;
    }
}
