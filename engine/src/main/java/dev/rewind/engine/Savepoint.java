package dev.rewind.engine;

/**
 * A whole {@link Simulation} as it was at one moment. It stays valid for as long as it is kept, whatever is rolled back
 * meanwhile. Only the engine implements this.
 */
public interface Savepoint {
    /** The time of the last event handled before it. */
    double time();
}
