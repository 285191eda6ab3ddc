package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Journal;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The hidden half of a {@link Checkpoint}: the tag on an object that says which journal its writes go to. Its members
 * are for the barriers, and are no part of the API. */
public abstract class Owner {
    /** What an owner stands for. */
    public enum Role {
        /** A checkpoint that a user holds. */
        USER,
        /** The state of one process of a running simulation. Its journal is its worker's. */
        PROCESS,
        /** The state of a process whose run is over: as good as unowned. */
        RELEASED,
        /** Reached by several processes, so no event may write it. */
        SHARED,
        /** Reached from a static field, so nothing may write it. */
        STATIC,
        /** Left out of all state on purpose. */
        IGNORED
    }

    public Journal journal = Journal.OFF;
    public Role role = Role.USER;

    /** Whether one of its objects may hold an array with another owner, so that the holder is no guide. */
    public boolean mixed;

    /** Whether it has taken an object of a class that was transformed leniently. */
    boolean lenient;

    /** For a process, the thread that called for its run. That tells simulations apart which run side by side. */
    public @Nullable Thread runner;

    /** A user's checkpoint has one from its first use. */
    @Nullable
    History history;

    private @Nullable WeakReference<Checkpoint> weak;

    /** Only {@link Checkpoint} extends this. */
    protected Owner() {}

    /** The side table refers to owners weakly: a journal holds its arrays, so a strong link would keep both for ever. */
    final WeakReference<Checkpoint> weakly() {
        WeakReference<Checkpoint> reference = weak;
        if (reference == null) {
            weak = reference = new WeakReference<>((Checkpoint) this);
        }
        return reference;
    }
}
