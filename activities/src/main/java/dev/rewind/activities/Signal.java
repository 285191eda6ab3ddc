package dev.rewind.activities;

import dev.rewind.activities.internal.Routine;
import dev.rewind.activities.internal.Scheduler;
import dev.rewind.activities.internal.WaitList;

/** Something that happens, and that activities wait for. It has no memory: one who comes later waits for the next time. */
public final class Signal {
    private final Scheduler scheduler;
    private final WaitList waiters;

    Signal(Scheduler scheduler, String name) {
        this.scheduler = scheduler;
        waiters = new WaitList("the signal " + name, null);
    }

    /** Blocks until the signal is fired. */
    public void await() {
        scheduler.await(waiters, null, Double.POSITIVE_INFINITY);
    }

    /** Blocks until the signal is fired, or for a time. Returns whether it was fired. */
    public boolean awaitWithin(double limit) {
        return scheduler.await(waiters, null, limit);
    }

    /** Wakes all that wait, in the order in which they came. */
    public void fire() {
        waiters.serveAll();
    }

    /** Wakes the one that has waited longest. Returns whether there was one. */
    public boolean fireOne() {
        Routine first = waiters.first();
        if (first != null) {
            first.serve(null);
        }
        return first != null;
    }
}
