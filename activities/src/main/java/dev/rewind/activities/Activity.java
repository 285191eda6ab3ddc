package dev.rewind.activities;

import dev.rewind.activities.spi.MayBlock;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a story at a {@link Site}: a customer, a machine, a driver. It runs until it blocks, and no other code
 * of its site runs meanwhile. It is no thread of the JVM's, but plain state. Only Rewind implements this.
 */
public interface Activity {
    /** The code of an activity. It may block. */
    @FunctionalInterface
    interface Body {
        /** Runs from the activity's beginning to its end. */
        @MayBlock
        void run();
    }

    /**
     * The code of an activity that a message starts. It may block.
     *
     * @param <T> the type of the message
     */
    @FunctionalInterface
    interface Handler<T> {
        /** Runs from the activity's beginning to its end. */
        @MayBlock
        void run(T message);
    }

    /** The name that it was started with, or else its number at its site. */
    String name();

    /** Whether it has not ended yet. */
    boolean isAlive();

    /** Blocks until it has ended. */
    void join();

    /** Blocks until it has ended, or for a time. Returns whether it has ended. */
    boolean joinWithin(double limit);

    /**
     * Ends its wait with an {@link Interruption}. If it is not waiting now, its next wait throws that at once.
     *
     * @return false, having done nothing, if it has ended
     */
    boolean interrupt(@Nullable Object reason);

    /** Says that it may wait for ever, as an idle server does, without that being a deadlock. Returns this activity. */
    Activity daemon();
}
