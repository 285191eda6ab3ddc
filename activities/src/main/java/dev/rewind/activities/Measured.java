package dev.rewind.activities;

/** A process that keeps statistics, which {@link Statistics#of} then finds. Every {@link Site} is one. */
public interface Measured {
    /** Its own statistics. */
    Statistics statistics();
}
