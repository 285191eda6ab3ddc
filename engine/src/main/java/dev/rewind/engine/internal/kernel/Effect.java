package dev.rewind.engine.internal.kernel;

import java.util.Comparator;

/**
 * An action that waits for its batch to commit.
 *
 * @param record the batch's place in its worker's log
 * @param sequence orders the actions of one batch
 */
record Effect(long time, long order, int target, long record, long sequence, Runnable action) {
    static final Comparator<Effect> IN_EVENT_ORDER = Comparator.comparingLong(Effect::time)
            .thenComparingLong(Effect::order)
            .thenComparingInt(Effect::target)
            .thenComparingLong(Effect::sequence);

    boolean isBefore(Key key) {
        return key.isAfter(time, order, target);
    }
}
