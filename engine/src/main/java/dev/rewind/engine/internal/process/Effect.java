package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.queue.BatchKey;
import java.util.Comparator;

/**
 * An action that waits for its batch to commit.
 *
 * @param record under Time Warp, the batch's place in its worker's log
 * @param sequence orders the actions of one batch
 */
public record Effect(long time, long order, int target, long record, long sequence, Runnable action) {
    public static final Comparator<Effect> IN_EVENT_ORDER = Comparator.comparingLong(Effect::time)
            .thenComparingLong(Effect::order)
            .thenComparingInt(Effect::target)
            .thenComparingLong(Effect::sequence);

    public boolean isBefore(BatchKey key) {
        return key.isAfter(time, order, target);
    }
}
