package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.kernel.Dispatch;
import dev.rewind.runtime.Untracked;
import org.jspecify.annotations.Nullable;

/** The kernel process that an actor runs in: it collects the digest, and defers what must wait for a commit. */
@Untracked
public class Host {
    private @Nullable Dispatch dispatch;
    private long hashes;

    /** Begins a batch. What an undone or failed one left behind is dropped. */
    public void begin(Dispatch current) {
        // A process always has the same one, and storing a reference costs a barrier of the garbage collector.
        if (dispatch == null) {
            dispatch = current;
        }
        hashes = 0;
    }

    /** The run is over: effects happen at once from now on. */
    public final void close() {
        dispatch = null;
    }

    public final Dispatch dispatch() {
        return requireNonNull(dispatch);
    }

    /** Adds the hash of a token that was sent. */
    public final void book(long hash) {
        hashes += hash;
    }

    /** The sum of the hashes of this batch. */
    public final long hashes() {
        return hashes;
    }

    public void onCommit(Runnable effect) {
        if (dispatch == null) {
            effect.run();
        } else {
            dispatch.onCommit(effect);
        }
    }

    protected final boolean isOpen() {
        return dispatch != null;
    }

    public void setLater(Assignment assignment) {
        throw new IllegalStateException("the run has not begun");
    }

    /** Whether a step that observers have seen already is being repeated. */
    public boolean isReplaying() {
        return false;
    }
}
