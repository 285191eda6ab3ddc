package dev.rewind.engine.internal.placement;

/**
 * How closely a model's events follow each other in virtual time.
 *
 * @param perTick the events in a tick, on average over a long stretch
 * @param perTime the events at one time, among the times that have any
 * @param perStep the events at one time and order, likewise
 */
public record Density(double perTick, double perTime, double perStep) {
    /** The events in a window of some ticks, which begins at an event. Width 0 stands for one time and order. */
    public double eventsIn(long width) {
        return width == 0 ? perStep : Math.max(perTime, perTick * width);
    }

    /** The ticks, at least 1, in which there are about this many events. */
    public long ticksFor(double events) {
        return Math.max(1, (long) (events / perTick));
    }
}
