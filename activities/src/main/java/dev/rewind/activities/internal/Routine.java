package dev.rewind.activities.internal;

import dev.rewind.activities.Activity;
import dev.rewind.activities.Interruption;
import dev.rewind.activities.spi.Coroutine;
import dev.rewind.engine.spi.Alarms;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An activity. It is also the callback that ends its own hold or time limit, so waiting allocates nothing. */
public final class Routine extends Coroutine implements Activity, Runnable {
    private static final byte READY = 0;
    private static final byte WAITING = 1;
    private static final byte ENDED = 2;

    /** Why its last wait ended. */
    private static final byte SERVED = 0;

    private static final byte TIME_UP = 1;
    private static final byte INTERRUPTED = 2;

    /** An interruption that has not been thrown yet, and those after it. */
    private record Pending(
            @Nullable Object reason,
            double remaining,
            @Nullable Pending later) {}

    private final Scheduler scheduler;
    private final Body body;
    private final @Nullable String name;
    private final long number;

    private byte state = READY;
    private byte outcome;
    private boolean daemon;

    /** Its place among those that wait for one thing, or that are ready to run. */
    @Nullable
    WaitList list;

    @Nullable
    Routine previous;

    @Nullable
    Routine next;

    /** What it asks of what it waits for, and then what it was given. */
    private @Nullable Object parcel;

    private long waitingSince;

    /** The event that ends its wait. */
    private long alarm = Alarms.NEVER;

    private int alarmOrder;
    private long alarmNumber;

    private @Nullable Pending pending;
    private @Nullable WaitList joiners;

    /** Its place among all the site's activities that have not ended. */
    @Nullable
    Routine older;

    @Nullable
    Routine younger;

    Routine(Scheduler scheduler, Body body, @Nullable String name, long number) {
        this.scheduler = scheduler;
        this.body = body;
        this.name = name;
        this.number = number;
    }

    @Override
    protected void perform() {
        body.run();
    }

    /** Runs until it blocks or ends. */
    void step() {
        if (advance()) {
            state = ENDED;
            parcel = null;
            pending = null;
            scheduler.forget(this);
            if (joiners != null) {
                joiners.serveAll();
            }
        }
    }

    /** Begins a wait, unless an interruption is pending: that is thrown instead. */
    void beginWait(@Nullable WaitList among, @Nullable Object request, double limit) {
        Alarms alarms = scheduler.alarms();
        long due = limit == Double.POSITIVE_INFINITY ? Alarms.NEVER : alarms.ticksAfter(limit);
        requireNoInterruption(limit);
        state = WAITING;
        if (among != null) {
            parcel = request;
            waitingSince = alarms.ticks();
            among.add(this);
        }
        if (due != Alarms.NEVER) {
            alarm = due;
            alarmOrder = (int) alarms.orderAt(due);
            alarmNumber = alarms.set(due, this);
        }
    }

    /** Throws a pending interruption, for a wait that is about to begin with this limit. */
    public void requireNoInterruption(double limit) {
        if (pending != null) {
            throw interruption(limit);
        }
    }

    /** Ends a wait, once it runs again. Returns whether it got what it waited for. */
    boolean endWait() {
        if (outcome == INTERRUPTED) {
            throw interruption(Double.NaN);
        }
        return outcome == SERVED;
    }

    private Interruption interruption(double limit) {
        Pending first = Objects.requireNonNull(pending);
        pending = first.later();
        return new Interruption(first.reason(), Double.isNaN(limit) ? first.remaining() : limit);
    }

    /** What it asked for while it waits, and what it was given afterwards. */
    public @Nullable Object parcel() {
        return parcel;
    }

    /** The next in its list. */
    public @Nullable Routine next() {
        return next;
    }

    /** How long it has been in its list. */
    public double waited() {
        return scheduler.alarms().toUnits(scheduler.alarms().ticks() - waitingSince);
    }

    /** Ends its wait with what it waited for. */
    public void serve(@Nullable Object result) {
        parcel = result;
        wake(SERVED);
        scheduler.makeReady(this);
    }

    /** Its alarm rings. One that was cancelled in its own batch of events still does, and is ignored. */
    @Override
    public void run() {
        Alarms alarms = scheduler.alarms();
        if (alarm == alarms.ticks() && alarmOrder == alarms.order()) {
            alarm = Alarms.NEVER;
            scheduler.begin();
            wake(TIME_UP);
            scheduler.runFrom(this);
        }
    }

    private void wake(byte why) {
        state = READY;
        outcome = why;
        if (alarm != Alarms.NEVER) {
            scheduler.cancel(alarm, alarmOrder, alarmNumber);
            alarm = Alarms.NEVER;
        }
        WaitList left = list;
        if (left != null) {
            left.remove(this);
            if (why != SERVED) {
                left.abandoned(why == TIME_UP);
            }
        }
    }

    @Override
    public boolean interrupt(@Nullable Object reason) {
        if (state == ENDED) {
            return false;
        }
        double remaining = alarm == Alarms.NEVER
                ? Double.POSITIVE_INFINITY
                : scheduler.alarms().toUnits(alarm - scheduler.alarms().ticks());
        pending = appended(pending, new Pending(reason, remaining, null));
        if (state == WAITING) {
            wake(INTERRUPTED);
            scheduler.makeReady(this);
        }
        return true;
    }

    private static Pending appended(@Nullable Pending list, Pending last) {
        return list == null ? last : new Pending(list.reason(), list.remaining(), appended(list.later(), last));
    }

    /** Takes back an interruption that has not ended a wait. Returns whether there was one. */
    public boolean withdrawInterruption(Predicate<@Nullable Object> byReason) {
        Pending kept = null;
        boolean found = false;
        for (Pending each = pending; each != null; each = each.later()) {
            boolean woke = kept == null && outcome == INTERRUPTED && list != null;
            if (!found && !woke && byReason.test(each.reason())) {
                found = true;
            } else {
                kept = appended(kept, new Pending(each.reason(), each.remaining(), null));
            }
        }
        pending = kept;
        return found;
    }

    @Override
    public void join() {
        joinWithin(Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean joinWithin(double limit) {
        if (state == ENDED) {
            return true;
        }
        if (joiners == null) {
            joiners = new WaitList("the end of " + name(), null);
        }
        return scheduler.await(joiners, null, limit);
    }

    @Override
    public boolean isAlive() {
        return state != ENDED;
    }

    @Override
    public Activity daemon() {
        daemon = true;
        return this;
    }

    boolean isStuck() {
        return state == WAITING && !daemon;
    }

    @Override
    public String name() {
        return name != null ? name : "activity " + number;
    }

    @Override
    public String toString() {
        return name();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(number);
    }
}
