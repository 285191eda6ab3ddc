package dev.rewind.engine.internal.policy;

import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.placement.Density;

/**
 * What the delays between the workers of one placement allow.
 *
 * <ol>
 *   <li>A window is as wide as the least delay seen between workers, but holds at most a few milliseconds of work.
 *   <li>If that is too little work for the meeting to be negligible, it is widened over delays that are so rare, or so
 *       unlikely to find their receiver ahead of them, that the run can afford the bets that it expects to lose.
 *   <li>While more bets have been lost than the run can afford, each loss halves that widening.
 *   <li>Windows suit a model if each worker's share of one is worth a meeting. Failing that, Time Warp suits it if
 *       that much work lies between two crossing messages, or within the usual delay of one.
 * </ol>
 */
public final class Lookahead {
    /** Threads meet by passing a few cache lines between cores, which takes about this long. */
    static final double MEETING_NANOS = 1_000;

    /** A worker's work between two meetings: the least that can pay, what is plenty, and the most that is any use. */
    private static final double ENOUGH_NANOS = 10 * MEETING_NANOS;

    private static final double PLENTY_NANOS = 100 * MEETING_NANOS;
    private static final double MOST_NANOS = 2_000 * MEETING_NANOS;

    /** However heavy events are, a worker's share of a window evens out only if there are some dozens. */
    private static final double PLENTY_EVENTS = 64;

    /** Fewer delays than this cannot show that short ones are rare. */
    private static final int TELLING_DELAYS = 1000;

    /**
     * What is known of the run now.
     *
     * @param nanosPerEvent on one thread
     * @param eventsLeft about how many are still to come
     * @param affordableLosses how many bets the whole run may lose
     */
    public record Situation(Density density, double nanosPerEvent, double eventsLeft, double affordableLosses) {}

    private final int workers;
    private final int processes;
    private final CrossingDelays delays = new CrossingDelays();
    private long observedEvents;
    private int losses;
    private long ceiling = Long.MAX_VALUE;

    public Lookahead(int workers, int processes) {
        this.workers = workers;
        this.processes = processes;
    }

    /** The delay below which a message between two of some workers would make their windows too thin. */
    public static long shortDelay(int workers, Situation now) {
        return now.density().ticksFor(workers * ENOUGH_NANOS / now.nanosPerEvent());
    }

    /** Takes over the delays that crossed during some events. */
    public void observe(CrossingDelays crossed, long events) {
        delays.takeFrom(crossed);
        observedEvents += events;
    }

    /** Notes that a bet was lost at a width. */
    public void lose(long width, Situation now) {
        ceiling = ++losses > now.affordableLosses() ? width / 2 : ceiling;
    }

    /** All the delays that have crossed. */
    public CrossingDelays delays() {
        return delays;
    }

    /** The width for the next windows, in ticks. */
    public long width(Situation now) {
        Density density = now.density();
        double plenty = workers * Math.max(PLENTY_EVENTS, PLENTY_NANOS / now.nanosPerEvent());
        long width = Math.min(
                delays.least(), density.ticksFor(Math.max(plenty, workers * MOST_NANOS / now.nanosPerEvent())));
        long limit = delays.count() < TELLING_DELAYS ? 0 : losses > now.affordableLosses() ? ceiling : Long.MAX_VALUE;
        for (int power = Long.SIZE - Long.numberOfLeadingZeros(width); power < Long.SIZE - 1; power++) {
            long wider = 1L << power;
            if (density.eventsIn(width) >= plenty
                    || wider > limit
                    || expectedLosses(power, now) > now.affordableLosses()) {
                break;
            }
            width = wider;
        }
        return width;
    }

    /** A short delay loses the bet only if its receiver has an event in the window. One such delay is not yet a rate. */
    private double expectedLosses(int power, Situation now) {
        double rate = Math.max(0, delays.countBelowPowerOfTwo(power) - 1) / (observedEvents + 1.0);
        return rate * now.eventsLeft() * Math.min(1, now.density().eventsIn(1L << power) / processes);
    }

    /** For how many workers a window holds enough work. */
    public int workersKeptBusy(Situation now) {
        double events = now.density().eventsIn(width(now));
        return (int) Math.min(events, events * now.nanosPerEvent() / ENOUGH_NANOS);
    }

    /** The method that suits the model on these workers. */
    public Method method(Situation now) {
        if (workersKeptBusy(now) >= workers) {
            return Method.WINDOWS;
        }
        double between = observedEvents / (delays.count() + 1.0);
        double events = Math.max(between, now.density().perTick() * delays.median());
        return events * now.nanosPerEvent() >= workers * ENOUGH_NANOS ? Method.TIME_WARP : Method.SEQUENTIAL;
    }
}
