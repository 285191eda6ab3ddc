package dev.rewind.engine.spi;

import org.jspecify.annotations.Nullable;

/**
 * A process as the kernel sees it. Its state is all that it reaches, but for what is untracked.
 *
 * <p>The events with one time, order and target are a batch. A batch is handled, and undone, as a whole.
 */
public interface Handler {
    /** Called once before the first event, process by process, at time 0 and order -1. It is never undone. */
    default void start(Dispatch dispatch) {}

    /** Takes one event of a batch. They come in the order of their senders' numbers, then of sending. */
    void receive(Dispatch dispatch, int port, @Nullable Object payload);

    /** Called after the last event of a batch. */
    default void fire(Dispatch dispatch) {}
}
