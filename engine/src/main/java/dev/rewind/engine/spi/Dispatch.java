package dev.rewind.engine.spi;

import dev.rewind.runtime.Untracked;
import org.jspecify.annotations.Nullable;

/** What a {@link Handler} can do during a batch. Each process has its own, and may keep it. */
@Untracked
public interface Dispatch {
    /** This process's number. */
    int id();

    /** The time of the batch, in ticks. */
    long ticks();

    /** The order of the batch within its time. */
    long order();

    /**
     * Sends an event. Its time and order must be after the batch's. A payload that is mutable and tracked is copied.
     *
     * @param time from 0 to {@code Long.MAX_VALUE - 1}
     * @param order not negative
     * @param port below 2^20; the kernel only hands it on
     */
    void send(int target, long time, long order, int port, @Nullable Object payload);

    /** Ends the run when the present call of the handler returns. */
    void stop();

    /**
     * Runs an action when the batch commits: once, in event order, on the thread that called {@code run}. It must not
     * read the state of a process, which may have moved on. If it throws, the run fails with that exception.
     */
    void onCommit(Runnable action);
}
