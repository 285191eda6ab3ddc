package dev.rewind.engine;

/** How a run went. The model's own results are in its processes' fields. Only the engine implements this. */
public interface Result extends Progress {
    /** Why the run ended. */
    StopReason stopReason();

    /** The time of the last event handled. */
    @Override
    double time();

    /** The number of threads that handled the most events. */
    int threads();

    /** One line for people: the figures, and why fewer threads were used than allowed, if they were. */
    String summary();
}
