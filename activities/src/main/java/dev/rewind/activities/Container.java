package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.activities.internal.Routine;
import dev.rewind.activities.internal.Scheduler;
import dev.rewind.activities.internal.WaitList;

/**
 * An amount of something, such as fuel in a tank. Those who take are served in the order in which they came, even if a
 * later one wants less, and so are those who put.
 *
 * <p>It adds to its site's statistics the levels {@code NAME.amount} and {@code NAME.queue}, and the tally {@code
 * NAME.wait} of the puts and takes that succeeded.
 */
public final class Container {
    private final class Line extends WaitList {
        Line(String subject) {
            super(subject, queue);
        }

        @Override
        protected void abandoned(boolean timedOut) {
            serveWaiting();
        }
    }

    private final Scheduler scheduler;
    private final String name;
    private final double capacity;
    private final Level amount;
    private final Level queue;
    private final Tally waits;
    private final WaitList takers;
    private final WaitList putters;

    Container(Scheduler scheduler, Statistics statistics, String name, double capacity, double initial) {
        this.scheduler = scheduler;
        this.name = name;
        this.capacity = Misuse.requireAmount(capacity, "capacity", name);
        queue = statistics.firstLevel(name, ".queue");
        amount = statistics.level(name + ".amount");
        waits = statistics.tally(name + ".wait");
        takers = new Line("enough in " + name);
        putters = new Line("room in " + name);
        amount.set(checked(initial));
    }

    /** Blocks until there is this much, and takes it. */
    public void take(double wanted) {
        transfer(takers, -checked(wanted), Double.POSITIVE_INFINITY);
    }

    /** As {@link #take}, but gives up after a time. Returns whether it took the amount. */
    public boolean takeWithin(double limit, double wanted) {
        return transfer(takers, -checked(wanted), limit);
    }

    /** Blocks until there is room for this much, and adds it. */
    public void put(double given) {
        transfer(putters, checked(given), Double.POSITIVE_INFINITY);
    }

    /** As {@link #put}, but gives up after a time. Returns whether it added the amount. */
    public boolean putWithin(double limit, double given) {
        return transfer(putters, checked(given), limit);
    }

    /** Adds as much of an amount as there is room for, and never blocks. Returns how much that was. */
    public double offer(double given) {
        double added = Math.min(Misuse.requireAmount(given, "amount", name), capacity - amount.value());
        if (added == Double.POSITIVE_INFINITY) {
            throw Misuse.ofArgument("[amount] " + name + " has no capacity to be filled to. Give a finite amount.");
        }
        amount.set(Math.min(capacity, amount.value() + added));
        serveWaiting();
        return added;
    }

    /** How much there is. */
    public double amount() {
        return amount.value();
    }

    /** How much it can hold. */
    public double capacity() {
        return capacity;
    }

    private double checked(double value) {
        if (Misuse.requireAmount(value, "amount", name) > capacity || value == Double.POSITIVE_INFINITY) {
            throw Misuse.ofArgument(
                    "[amount] " + value + " is more than " + name + " can ever hold, which is " + capacity);
        }
        return value;
    }

    private boolean transfer(WaitList line, double change, double limit) {
        if (line.first() != null || !apply(change, 0)) {
            return scheduler.await(line, change, limit);
        }
        serveWaiting();
        return true;
    }

    /** The room is compared as a user would compute it, so that putting {@code capacity() - amount()} always fits. */
    private boolean apply(double change, double waited) {
        boolean fits = change < 0 ? -change <= amount.value() : change <= capacity - amount.value();
        if (fits) {
            amount.set(Math.min(capacity, amount.value() + change));
            waits.add(waited);
        }
        return fits;
    }

    private void serveWaiting() {
        boolean served = true;
        while (served) {
            served = serveFirst(takers) || serveFirst(putters);
        }
    }

    private boolean serveFirst(WaitList line) {
        Routine first = line.first();
        if (first == null || !(first.parcel() instanceof Double change) || !apply(change, first.waited())) {
            return false;
        }
        first.serve(null);
        return true;
    }
}
