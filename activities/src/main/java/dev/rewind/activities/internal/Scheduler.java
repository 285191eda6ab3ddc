package dev.rewind.activities.internal;

import dev.rewind.activities.Activity;
import dev.rewind.activities.spi.Caller;
import dev.rewind.engine.Context;
import dev.rewind.engine.spi.Alarms;
import dev.rewind.engine.spi.Machinery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a site's activities, one at a time. An event wakes one; it runs until it blocks; then those that it woke or
 * started run, in that order and within the same event.
 */
public final class Scheduler implements Machinery {
    /** The message with which a site is prompted to run what was woken outside its events. */
    public enum Prompt {
        RUN
    }

    /** Far more than any model needs at one time, and reached in seconds by one that will never go on. */
    private static final int MOST_STEPS = 100_000_000;

    private final WaitList ready = new WaitList("its turn", null);
    private final WaitList conditions = new WaitList("a condition", null);
    private @Nullable Context<Object> context;
    private @Nullable Alarms alarms;
    private @Nullable Routine youngest;
    private long started;

    /** The activity that runs, or that ran last. */
    private @Nullable Routine current;

    private boolean inEvent;
    private boolean inActivity;

    /** Alarms to cancel in the next event, because their waits were ended between two runs. */
    private final List<Alarm> obsolete = new ArrayList<>();

    private record Alarm(long ticks, long order, long number) {}

    /** While this is not null, a resumed activity only notes its line here, and is suspended again. */
    private @Nullable StringBuilder probe;

    /** Puts the site on the engine. */
    public void attach(Context<Object> given) {
        context = given;
        alarms = (Alarms) given;
    }

    /** Whether the simulation has begun. */
    public boolean isAttached() {
        return context != null;
    }

    /** The site's context. */
    public Context<Object> context() {
        if (context == null) {
            throw notStarted();
        }
        return context;
    }

    Alarms alarms() {
        if (alarms == null) {
            throw notStarted();
        }
        return alarms;
    }

    private static IllegalStateException notStarted() {
        return Misuse.ofState(
                "[not-started] the site has no clock, address or seed before the first run. Do this in run().");
    }

    /** Makes an activity, which begins when those that are ready before it have run. */
    public Routine start(@Nullable String name, Activity.Body body) {
        Routine routine = new Routine(this, Objects.requireNonNull(body, "body"), name, ++started);
        routine.older = youngest;
        if (youngest != null) {
            youngest.younger = routine;
        }
        youngest = routine;
        makeReady(routine);
        return routine;
    }

    void forget(Routine ended) {
        if (ended.older != null) {
            ended.older.younger = ended.younger;
        }
        if (ended.younger != null) {
            ended.younger.older = ended.older;
        } else {
            youngest = ended.older;
        }
        ended.older = null;
        ended.younger = null;
    }

    void makeReady(Routine routine) {
        if (!inEvent && alarms != null && ready.first() == null) {
            alarms.prompt(Prompt.RUN);
        }
        ready.add(routine);
    }

    void cancel(long ticks, long order, long number) {
        if (inEvent) {
            alarms().clear(ticks, order, number);
        } else {
            obsolete.add(new Alarm(ticks, order, number));
        }
    }

    /** Begins an event. */
    public void begin() {
        inEvent = true;
    }

    /** Cancels the alarms that could not be cancelled between runs. */
    public void prompted() {
        obsolete.forEach(alarm -> cancel(alarm.ticks(), alarm.order(), alarm.number()));
        obsolete.clear();
    }

    /** Ends an event: runs an activity, if one is given, and then all that can go on. */
    public void runFrom(@Nullable Routine first) {
        int steps = 0;
        for (Routine routine = first != null ? first : next(); routine != null; routine = next()) {
            if (++steps > MOST_STEPS) {
                throw Misuse.ofState("[zero-delay] activities took " + MOST_STEPS
                        + " turns while no time passed, the last of them " + routine + ". Give their loop a hold.");
            }
            if (!routine.equals(current)) {
                current = routine;
            }
            inActivity = true;
            routine.step();
            inActivity = false;
        }
        inEvent = false;
    }

    /** One whose condition holds goes first, before anything can make it false again. */
    private @Nullable Routine next() {
        for (Routine waiter = conditions.first(); waiter != null; waiter = waiter.next) {
            if (waiter.parcel() instanceof BooleanSupplier condition && condition.getAsBoolean()) {
                waiter.serve(null);
                ready.remove(waiter);
                return waiter;
            }
        }
        Routine routine = ready.first();
        if (routine != null) {
            ready.remove(routine);
        }
        return routine;
    }

    /** The activity that is running. */
    public Routine current() {
        if (!inActivity || current == null) {
            throw Misuse.ofState(
                    "[blocking] this needs an activity of the site, and none is running: a constructor, a callback, a"
                            + " condition and main are outside any. Do it in run(), or in start(() -> ...).");
        }
        return current;
    }

    /** Blocks until a condition holds, or the time is up. Returns whether it holds. */
    public boolean awaitCondition(BooleanSupplier condition, double limit) {
        return condition.getAsBoolean() || await(conditions, condition, limit);
    }

    /**
     * Blocks the running activity until it is served, or the time is up. Returns whether it was served. Nothing here is
     * needed after the suspension, so it takes no frame; its callers take care to be the same.
     */
    public boolean await(@Nullable WaitList among, @Nullable Object request, double limit) {
        current().beginWait(among, request, limit);
        do {
            Caller.suspend();
        } while (probe != null && noteLine(probe));
        return current().endWait();
    }

    private static boolean noteLine(StringBuilder probe) {
        probe.append(Misuse.line());
        return true;
    }

    /** Describes the activities that wait and are no daemons, oldest first. */
    public List<Supplier<String>> describeWaits() {
        List<Supplier<String>> waits = new ArrayList<>();
        for (Routine each = youngest; each != null; each = each.older) {
            Routine routine = each;
            if (routine.isStuck()) {
                waits.add(() ->
                        lineOf(routine) + ": " + routine + " at " + context().self() + " waits for "
                                + (routine.list == null ? "an interrupt" : routine.list.describe()));
            }
        }
        Collections.reverse(waits);
        return waits;
    }

    /** Resuming an activity rebuilds its stack, and suspending it again leaves its frames as they were. */
    private String lineOf(Routine routine) {
        StringBuilder line = new StringBuilder();
        probe = line;
        routine.step();
        probe = null;
        return line.toString();
    }

    @Override
    public String toString() {
        return "the site's activities";
    }
}
