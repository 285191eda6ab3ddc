package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.runtime.internal.Journaled;
import dev.rewind.runtime.internal.Ownership;

/**
 * Reads the events and processes that come next, in tight loops, so that their cache misses overlap. One at a time, in
 * a model larger than the cache, each event would wait for three in a row.
 */
public final class Prefetch {
    private static final int WORTHWHILE_SIZE = 1 << 15;
    private static final int DEPTH = 64;

    private final int[] targets = new int[DEPTH];
    private int wait;

    /** Keeps the compiler from dropping the reads. */
    public long sink;

    /** Called before each batch. */
    public void ahead(Executor executor) {
        if (--wait < 0) {
            fetch(executor);
        }
    }

    private void fetch(Executor executor) {
        EventQueue queue = executor.queue;
        if (queue.size() < WORTHWHILE_SIZE) {
            wait = WORTHWHILE_SIZE;
            return;
        }
        int count = Math.min(DEPTH, queue.upcomingCount());
        wait = count - 1;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = queue.upcoming(i);
            targets[i] = executor.events.target(slot);
            sum += executor.events.time(slot)
                    + executor.events.serial(slot)
                    + (executor.events.payload(slot) == null ? 0 : 1);
        }
        for (int i = 0; i < count; i++) {
            ProcessControl node = executor.nodes[targets[i]];
            sum += node.counter + node.id + (node.owner == null ? 0 : 1);
        }
        for (int i = 0; i < count; i++) {
            // Its class is at the start of an object, and its owner near the end, which may be in the next cache line.
            ProcessControl node = executor.nodes[targets[i]];
            sum += node.state() instanceof Journaled state && state.$OWNER() != null ? 1 : 0;
            sum += node.owner == null ? 0 : Ownership.position(node.owner);
        }
        sink = sum;
    }
}
