package dev.rewind.engine.internal.process;

import dev.rewind.engine.StopReason;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What a run does now and then, at a moment when nothing is uncommitted. */
public interface Pauses {
    /** How long until the next pause is due; {@code Long.MAX_VALUE} if there will be none. */
    long nanosToNext();

    /** Makes the pause, if it is due. */
    void pauseIfDue();

    /** Runs stretches, each for as many nanoseconds as it is given, until one returns why the run has ended. */
    default StopReason between(LongFunction<@Nullable StopReason> stretch) {
        while (true) {
            StopReason reason = stretch.apply(nanosToNext());
            if (reason != null) {
                return reason;
            }
            pauseIfDue();
        }
    }
}
