package dev.rewind.engine.spi;

import dev.rewind.runtime.Untracked;

/**
 * Callbacks with no ticket to allocate, for a caller that keeps an event's time, order and number in fields of its own.
 * Every {@code Context} of the engine implements this.
 */
@Untracked
public interface Alarms {
    /** The time of what never happens. */
    long NEVER = Long.MAX_VALUE;

    /** The tick at which a delay ends, or {@link #NEVER}. It checks and rounds the delay as sending does. */
    long ticksAfter(double delay);

    /** The order, within its tick, of an event that is sent now for that tick. */
    long orderAt(long ticks);

    /** The time of the present event. */
    long ticks();

    /** A number of ticks, in units of time. */
    double toUnits(long ticks);

    /** The order of the present event within its tick. */
    long order();

    /** Runs an action, uncopied, at a tick that is not in the past. Returns the event's number. */
    long set(long ticks, Runnable action);

    /** Cancels what {@link #set} began. Returns false if it is due in the present batch, and so still comes. */
    boolean clear(long ticks, long order, long number);

    /** Sends this process an immutable message at the first time possible, from one of its events or between runs. */
    void prompt(Object message);
}
