package dev.rewind.engine.internal.process;

import java.util.List;

/**
 * Names an event that does not return. An exception in a state that never really occurs can be held, but an endless
 * loop in one cannot, and a long event cannot be told from it, so this only warns. Any waiting thread may call it.
 */
public final class Watchdog {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private final List<? extends Executor> executors;
    private final long[] batches;
    private long since = System.nanoTime();
    private boolean warned;

    /** It watches these executors. */
    public Watchdog(List<? extends Executor> executors) {
        this.executors = executors;
        batches = new long[executors.size()];
    }

    /** Says that a thread is waiting for the others. It reads without a lock what a stuck worker wrote long ago. */
    public synchronized void waiting() {
        long now = System.nanoTime();
        Executor stuck = null;
        for (int i = 0; i < batches.length; i++) {
            Executor executor = executors.get(i);
            int process = executor.current;
            long batch = process < 0 ? 0 : 31 * (31 * executor.time + executor.order) + process + 1;
            since = batch == batches[i] ? since : now;
            batches[i] = batch;
            stuck = process < 0 ? stuck : executor;
        }
        int process = stuck == null ? -1 : stuck.current;
        if (!warned && now - since > PATIENCE_NANOS && stuck != null && process >= 0) {
            warned = true;
            System.err.println("warning: [long-event] " + stuck.processes[process].name()
                    + " has spent 30 s on its event"
                    + " at tick " + stuck.time + ". If the sequential engine gets past that, the event is looping on"
                    + " a state that never really occurs: bound the loop, and throw when the bound is passed.");
        }
    }
}
