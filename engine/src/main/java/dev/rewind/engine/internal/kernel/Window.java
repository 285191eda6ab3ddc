package dev.rewind.engine.internal.kernel;

/**
 * How many uncommitted batches one worker allows itself. Counting batches, not time, suits any scale of delays, and
 * bounds memory. It widens while it holds the worker up at little waste, and narrows when waste rises.
 */
final class Window {
    private static final int NARROWEST = 16;
    private static final int WIDEST = 4096;

    private int size = 256;
    private boolean wasFull;
    private long batchesAtLastLook;
    private long undoneAtLastLook;

    int size() {
        return size;
    }

    /** Batches between exchanges with the other workers: few enough that global virtual time keeps up. */
    int slice() {
        return size / 8;
    }

    /** Takes in the worker's running counts, and whether the window is holding it up now. */
    void observe(long batches, long undone, boolean full) {
        wasFull |= full;
        long handled = batches - batchesAtLastLook;
        if (handled < 4L * size && handled >= 0) {
            return;
        }
        long wasted = undone - undoneAtLastLook;
        if (wasted * 12 > handled) {
            size = Math.max(NARROWEST, size - size / 4);
        } else if (wasFull && wasted * 40 < handled) {
            size = Math.min(WIDEST, size + size / 4);
        }
        wasFull = false;
        batchesAtLastLook = batches;
        undoneAtLastLook = undone;
    }
}
