package dev.rewind.engine.internal.process;

/**
 * What a kernel keeps between runs beside its processes and events.
 *
 * @param ticks the time of the last event handled
 * @param earliestFromOutside the first time for which an event may be sent from outside
 * @param sentFromOutside how many have been
 */
public record Clock(boolean started, long ticks, long earliestFromOutside, long sentFromOutside) {
    /** The clock once the processes have started, and some events up to a time have been handled. */
    public Clock after(long time, long events) {
        return new Clock(true, time, events > 0 ? time + 1 : earliestFromOutside, sentFromOutside);
    }

    /** The clock after one more event from outside. */
    public Clock afterSending() {
        return new Clock(started, ticks, earliestFromOutside, sentFromOutside + 1);
    }
}
