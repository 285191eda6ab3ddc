package dev.rewind.engine.internal.policy;

/** How a phase of a run keeps the sequential result. */
public enum Method {
    /** One worker handles all events in order. */
    SEQUENTIAL,
    /** Workers run through windows of virtual time with no log, and replay if a bet is lost. */
    WINDOWS,
    /** Workers log each event, and undo those that came too early. */
    TIME_WARP
}
