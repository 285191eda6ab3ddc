package dev.rewind.engine;

/** How a run went. The model's own results are in its processes' fields. Only the engine implements this. */
public interface Result {
    /** Why the run ended. */
    StopReason stopReason();

    /** The time of the last event handled. */
    double time();

    /** The events handled for good. The same on every engine. */
    long committedEvents();

    /** The events handled and then undone. */
    long rolledBackEvents();

    /** The wall-clock time of the run, without the processes' {@code start}. */
    double seconds();

    /** The number of threads that handled the most events. */
    int threads();

    /** One line for people: the figures above, and why fewer threads were used than allowed, if they were. */
    String summary();
}
