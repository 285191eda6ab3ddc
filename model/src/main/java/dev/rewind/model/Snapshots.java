package dev.rewind.model;

import dev.rewind.runtime.Untracked;

/** Saved states of a group of actors. Time, queued tokens and all other actors are no part of them. */
@Untracked
public interface Snapshots {
    /** Saves the state, and returns a handle that was never used before: 1, 2 and so on. */
    long save();

    /** Restores a state, and forgets the later ones. An unknown handle restores nothing. */
    void restore(long handle);
}
