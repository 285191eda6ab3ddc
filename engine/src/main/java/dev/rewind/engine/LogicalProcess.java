package dev.rewind.engine;

import org.jspecify.annotations.Nullable;

/**
 * One part of a model: a class with ordinary fields, and a method that handles an event and sends others. Its state is
 * all that its fields reach. It refers to other processes by {@link Address}, never directly.
 *
 * @param <M> the type of the messages that it receives
 */
public interface LogicalProcess<M extends @Nullable Object> {
    /** Called once, at time 0, in the order in which the processes were added. Sends the first events. */
    default void start(Context<M> context) {}

    /** Handles one event. A mutable message is this process's own copy, to keep or change. */
    void handle(Context<M> context, M message);
}
