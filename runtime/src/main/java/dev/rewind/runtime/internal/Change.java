package dev.rewind.runtime.internal;

/** A journal entry for anything that is not a field or an array element. Immutable, so two journals may hold it. */
public interface Change {
    /** Puts back what was there before, and returns the change that undoes that in turn. */
    Change undo();
}
