package dev.rewind.engine;

import dev.rewind.runtime.Untracked;

/** Stands for an event that its sender may {@linkplain Context#cancel cancel}. Only the engine implements this. */
@Untracked
public interface Ticket {
    /** The time at which the event is due. */
    double time();
}
