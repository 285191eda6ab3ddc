package dev.rewind.engine;

/** Why a run ended. */
public enum StopReason {
    /** The next event was at or after the end time. */
    END_TIME,
    /** No event was left. */
    NO_EVENTS,
    /** A process asked to stop. */
    STOPPED,
    /** The thread that called {@code run} was interrupted. The state is that of a true prefix of the run. */
    INTERRUPTED
}
