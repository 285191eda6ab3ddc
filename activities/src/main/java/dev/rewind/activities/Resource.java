package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.activities.internal.Routine;
import dev.rewind.activities.internal.Scheduler;
import dev.rewind.activities.internal.WaitList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A number of servers, such as tellers, and the queue for them. Claims are served by priority, the lowest number first,
 * and then in the order in which they came. The priority is 0 unless one is given.
 *
 * <p>It adds to its site's statistics the levels {@code NAME.busy}, {@code NAME.utilization} and {@code NAME.queue}, the
 * tally {@code NAME.wait} of the claims that were granted, and the counter {@code NAME.reneged} of those that gave up.
 */
public final class Resource {
    private static final double PATIENT = Double.POSITIVE_INFINITY;
    private static final int MOST_HOLDERS_NAMED = 3;

    /** Those that wait with one priority. */
    private final class Line extends WaitList {
        private final double priority;

        Line(double priority) {
            super(name, queue);
            this.priority = priority;
        }

        @Override
        protected void abandoned(boolean timedOut) {
            reneged.add(timedOut ? 1 : 0);
            dropIfEmpty();
        }

        void dropIfEmpty() {
            if (first() == null) {
                lines.remove(priority);
            }
        }

        @Override
        protected String describe() {
            List<String> holders = new ArrayList<>();
            for (Claim claim = latest; claim != null && holders.size() < MOST_HOLDERS_NAMED; claim = claim.earlier) {
                holders.add(0, claim.claimant.name());
            }
            return "a server of " + name
                    + (holders.isEmpty() ? ", which has none" : ", held by " + String.join(", ", holders))
                    + (inUse > holders.size() ? " and others" : "");
        }
    }

    private final Scheduler scheduler;
    private final String name;
    private final TreeMap<Double, Line> lines = new TreeMap<>();
    private final Level busy;
    private final Level utilization;
    private final Level queue;
    private final Tally waits;
    private final Counter reneged;
    private int capacity;
    private int inUse;

    /** The claim that was granted last, of those that are held. */
    private @Nullable Claim latest;

    Resource(Scheduler scheduler, Statistics statistics, String name, int capacity) {
        this.scheduler = scheduler;
        this.name = name;
        this.capacity = (int) Misuse.requireAmount(capacity, "capacity", name);
        queue = statistics.firstLevel(name, ".queue");
        busy = statistics.level(name + ".busy");
        utilization = statistics.level(name + ".utilization");
        waits = statistics.tally(name + ".wait");
        reneged = statistics.counter(name + ".reneged");
    }

    /** Blocks until the running activity has a server. */
    public Claim claim() {
        return request(0, PATIENT, false);
    }

    /** As {@link #claim()}, ahead of those that wait with a higher number. */
    public Claim claim(double priority) {
        return request(priority, PATIENT, false);
    }

    /** As {@link #claim()}, but gives up after a time. Ask {@link Claim#granted}. */
    public Claim claimWithin(double patience) {
        return request(0, patience, false);
    }

    /** As {@link #claim(double)}, but gives up after a time. Ask {@link Claim#granted}. */
    public Claim claimWithin(double patience, double priority) {
        return request(priority, patience, false);
    }

    /**
     * As {@link #claim(double)}, but if no server is free, takes that of the claim with the highest number above this
     * one, and of several the latest. The activity that made that claim is interrupted, with the claim as the reason.
     */
    public Claim preempt(double priority) {
        return request(priority, PATIENT, true);
    }

    /** As {@link #preempt}, but gives up after a time. Ask {@link Claim#granted}. */
    public Claim preemptWithin(double patience, double priority) {
        return request(priority, patience, true);
    }

    /** Claims a server, holds it for a time, and gives it back. */
    public void use(double duration) {
        Claim claim = claim();
        try {
            scheduler.await(null, null, duration);
        } finally {
            claim.close();
        }
    }

    /**
     * Gives back the server that the running activity claimed last.
     *
     * @throws IllegalStateException if it holds none
     */
    public void release() {
        Routine running = scheduler.current();
        for (Claim claim = latest; claim != null; claim = claim.earlier) {
            if (claim.claimant.equals(running)) {
                claim.release();
                return;
            }
        }
        if (!running.withdrawInterruption(reason -> reason instanceof Claim lost && lost.isOn(this))) {
            throw Misuse.ofState("[release] " + running + " holds no server of " + name
                    + ". Claim one first, or release" + " another activity's through its Claim.");
        }
    }

    private Claim request(double given, double patience, boolean preempts) {
        if (Double.isNaN(given)) {
            throw Misuse.ofArgument("[amount] a priority must be a number");
        }
        Misuse.requireAmount(patience, "patience", name);
        // Adding 0 makes -0 the same key as 0.
        Claim claim = new Claim(this, scheduler.current(), given + 0.0);
        if (inUse < capacity || (preempts && inUse == capacity && evictFor(claim))) {
            grant(claim, 0);
        } else {
            scheduler.current().requireNoInterruption(patience);
            if (!scheduler.await(lines.computeIfAbsent(claim.priority, Line::new), claim, patience)) {
                claim.endWait(scheduler.current().waited());
            }
        }
        return claim;
    }

    private boolean evictFor(Claim claim) {
        Claim victim = claim;
        for (Claim held = latest; held != null; held = held.earlier) {
            victim = held.priority > victim.priority ? held : victim;
        }
        if (victim != claim) {
            unlink(victim);
            victim.preempt();
        }
        return victim != claim;
    }

    private void grant(Claim claim, double waited) {
        claim.grant();
        claim.endWait(waited);
        waits.add(waited);
        claim.earlier = latest;
        if (latest != null) {
            latest.later = claim;
        }
        latest = claim;
        setInUse(inUse + 1);
    }

    void free(Claim claim) {
        unlink(claim);
        serveWaiting();
    }

    private void unlink(Claim claim) {
        if (claim.earlier != null) {
            claim.earlier.later = claim.later;
        }
        if (claim.later != null) {
            claim.later.earlier = claim.earlier;
        } else {
            latest = claim.earlier;
        }
        claim.earlier = null;
        claim.later = null;
        setInUse(inUse - 1);
    }

    private void serveWaiting() {
        while (inUse < capacity && !lines.isEmpty()) {
            Line line = Objects.requireNonNull(lines.get(lines.firstKey()));
            Routine first = Objects.requireNonNull(line.first());
            grant((Claim) Objects.requireNonNull(first.parcel()), first.waited());
            first.serve(null);
            line.dropIfEmpty();
        }
    }

    private void setInUse(int count) {
        inUse = count;
        busy.set(count);
        utilization.set(count == 0 ? 0 : count / (double) Math.max(capacity, count));
    }

    /** Changes the number of servers, as for a shift. If there are now too few, claims that are held still run their course. */
    public void setCapacity(int servers) {
        capacity = (int) Misuse.requireAmount(servers, "capacity", name);
        setInUse(inUse);
        serveWaiting();
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The number of servers. */
    public int capacity() {
        return capacity;
    }

    /** The number of servers that are held. */
    public int inUse() {
        return inUse;
    }

    /** The number of activities that wait. */
    public int waiting() {
        return (int) queue.value();
    }
}
