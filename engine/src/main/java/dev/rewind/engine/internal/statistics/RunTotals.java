package dev.rewind.engine.internal.statistics;

import dev.rewind.engine.Progress;
import dev.rewind.engine.spi.Profile;
import dev.rewind.runtime.spi.Ambient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The running totals of one run, and their history. Only the thread that called {@code run} uses it. */
public final class RunTotals {
    private static final int MOST_MOMENTS = 512;
    private static final int MOST_CONFLICTS = 20;
    private static final long LISTENER_PERIOD = 100_000_000;

    public final ConflictCounts conflicts = new ConflictCounts();

    public long committed;

    /** The events that were committed before the snapshot from which the run was resumed. */
    public long earlier;

    public long rolledBack;

    /** The time of the last committed batch. */
    public long time;

    /** Why fewer threads are used than allowed; empty if they are not. */
    public String note = "";

    /** The number of threads that committed the most. */
    public int threads = 1;

    /** The method that committed the most, as people call it; empty for the sequential engine. */
    public String method = "";

    private Profile.@Nullable LeastDelay lookahead;
    private final double ticksPerUnit;
    private final Consumer<? super Progress> listener;
    private final long began = System.nanoTime();
    private final List<Profile.Load> loads = new ArrayList<>();
    private List<Profile.Moment> moments = new ArrayList<>();
    private long momentPeriod = 1_000_000;
    private long nextMoment = momentPeriod;
    private long nextCall = LISTENER_PERIOD;

    public RunTotals(long time, double ticksPerUnit, Consumer<? super Progress> listener) {
        this.time = time;
        this.ticksPerUnit = ticksPerUnit;
        this.listener = listener;
        moments.add(moment(0, time, 0, 0));
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Whether {@link #sample} has anything to do at this reading of {@link System#nanoTime}. */
    public boolean isSampleDue(long now) {
        return now - began >= Math.min(nextMoment, nextCall);
    }

    /** Notes how far the run is, given what the present phase has done beyond the totals. */
    public void sample(long now, long ticks, long moreCommitted, long moreRolledBack) {
        long nanos = now - began;
        Profile.Moment moment = moment(nanos, Math.max(time, ticks), moreCommitted, moreRolledBack);
        if (nanos >= nextMoment) {
            moments.add(moment);
            if (moments.size() > MOST_MOMENTS) {
                moments = new ArrayList<>(IntStream.rangeClosed(0, MOST_MOMENTS / 2)
                        .mapToObj(i -> moments.get(2 * i))
                        .toList());
                momentPeriod *= 2;
            }
            nextMoment = nanos + momentPeriod;
        }
        if (nanos >= nextCall) {
            nextCall = nanos + LISTENER_PERIOD;
            Ambient.Host host = Ambient.enter(null);
            try {
                listener.accept(moment);
            } finally {
                Ambient.enter(host);
            }
        }
    }

    /** Adds what a worker did in a phase to the totals. */
    public void book(int worker, Profile.Load load) {
        while (loads.size() <= worker) {
            loads.add(Profile.Load.NONE);
        }
        loads.set(worker, loads.get(worker).plus(load));
        committed += load.committedEvents();
        rolledBack += load.rolledBackEvents();
    }

    /** What each worker has done so far. */
    public List<Profile.Load> loads() {
        return List.copyOf(loads);
    }

    /** Notes the least delay between two workers, in ticks, and the processes between which it lay. */
    public void learn(long ticks, String sender, String receiver) {
        lookahead = new Profile.LeastDelay(ticks / ticksPerUnit, sender, receiver);
    }

    /** The history of a run that is over. */
    public Profile profile(IntFunction<String> names) {
        moments.add(moment(System.nanoTime() - began, time, 0, 0));
        List<Profile.Conflict> worst = rolledBack == 0 ? List.of() : conflicts.worst(MOST_CONFLICTS, names);
        return new Profile(List.copyOf(moments), List.copyOf(loads), worst, method, lookahead);
    }

    private Profile.Moment moment(long nanos, long ticks, long moreCommitted, long moreRolledBack) {
        return new Profile.Moment(
                nanos / 1e9, ticks / ticksPerUnit, earlier + committed + moreCommitted, rolledBack + moreRolledBack);
    }
}
