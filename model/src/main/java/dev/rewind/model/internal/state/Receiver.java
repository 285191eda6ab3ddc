package dev.rewind.model.internal.state;

import dev.rewind.runtime.Untracked;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The queue of one input channel. It holds tokens, and tokens with wireless properties. */
public final class Receiver {
    /**
     * The oldest item, if it came in this batch. Most tokens are taken in the batch that brought them, and passing
     * through here they cost no entry in the journal. It is null between batches.
     */
    @Untracked
    private @Nullable Object fresh;

    private @Nullable Deque<Object> backlog;
    private int waiting;
    /** Within a round of a fixed point: how many senders may still send. At 0 the channel is known. */
    @Untracked
    private int undecided;
    /** Whether the channel has its token, or will get none. */
    public boolean isKnown() {
        return undecided == 0;
    }
    /** Says how many senders may still send. */
    public void await(int senders) {
        undecided = senders;
    }
    /** Notes that one sender will send nothing. */
    public void giveUpOne() {
        undecided = Math.max(0, undecided - 1);
    }
    /** Drops all items. */
    public void clear() {
        fresh = null;
        if (waiting > 0) {
            backlog().clear();
            waiting = 0;
        }
    }

    /** Adds an item. The caller must {@link #settle} or {@link #forget} before the batch ends. */
    public void offer(Object item) {
        if (fresh == null && waiting == 0) {
            fresh = item;
        } else {
            enqueue(item);
        }
    }

    /** Adds an item that may stay. */
    public void enqueue(Object item) {
        backlog().addLast(item);
        waiting++;
    }

    /** Keeps what was offered and not taken. */
    public void settle() {
        if (fresh != null) {
            backlog().addFirst(fresh);
            waiting++;
            fresh = null;
        }
    }

    /** Drops what was offered and not taken. */
    public void forget() {
        fresh = null;
    }

    /** The number of items. */
    public int size() {
        return fresh == null ? waiting : waiting + 1;
    }

    /** The oldest item, or null. */
    public @Nullable Object peek() {
        return fresh != null || waiting == 0 ? fresh : backlog().peekFirst();
    }

    /** Removes the oldest item, or gives null. */
    public @Nullable Object poll() {
        Object item = fresh;
        if (item != null) {
            fresh = null;
        } else if (waiting > 0) {
            waiting--;
            item = backlog().pollFirst();
        }
        return item;
    }

    private Deque<Object> backlog() {
        if (backlog == null) {
            backlog = new ArrayDeque<>();
        }
        return backlog;
    }
}
