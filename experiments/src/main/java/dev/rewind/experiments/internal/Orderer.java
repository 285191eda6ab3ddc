package dev.rewind.experiments.internal;

/** Gives Rewind's other modules a sweep's settings, without making them part of its API. */
public abstract class Orderer {
    protected Orderer() {}

    public static Order orderOf(Orderer sweep) {
        return sweep.order();
    }

    protected abstract Order order();
}
