package dev.rewind.engine;

/** How far a run has come. Only the engine implements this. */
public interface Progress {
    /** The time up to which events have been handled for good. */
    double time();

    /** The events handled for good. At the end of a run, the same on every engine. */
    long committedEvents();

    /** The events handled and then undone. */
    long rolledBackEvents();

    /** The wall-clock time of the run, without the processes' {@code start}. */
    double seconds();
}
