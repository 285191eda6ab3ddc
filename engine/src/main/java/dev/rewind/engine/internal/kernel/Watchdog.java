package dev.rewind.engine.internal.kernel;

import java.util.List;

/**
 * Names an event that does not return. An exception in a state that never really occurs can be held, but an endless
 * loop in one cannot, and a long event cannot be told from it, so this only warns. Any waiting worker may call it.
 */
final class Watchdog {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private final List<Worker> workers;
    private final int first;
    private long round = -1;
    private long since;
    private boolean warned;

    /** It watches these workers, which are numbered from the first on. Any others are on other nodes. */
    Watchdog(List<Worker> workers, int first) {
        this.first = first;
        this.workers = workers;
    }

    /** Says that a worker has yet to report for a round. */
    synchronized void waiting(int awaited, long presentRound) {
        long now = System.nanoTime();
        if (presentRound != round) {
            round = presentRound;
            since = now;
        }
        if (awaited < first || awaited >= first + workers.size()) {
            return;
        }
        // Read without a lock: the worker has not written it for a long time.
        Speculator stuck = workers.get(awaited - first).speculator;
        int process = stuck.current;
        if (!warned && now - since > PATIENCE_NANOS && process >= 0) {
            warned = true;
            System.err.println("warning: [long-event] " + stuck.nodes[process].name() + " has spent 30 s on its event"
                    + " at tick " + stuck.time + ". If the sequential engine gets past that, the event is looping on"
                    + " a state that never really occurs: bound the loop, and throw when the bound is passed.");
        }
    }
}
