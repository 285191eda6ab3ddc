package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import java.util.Locale;

/**
 * The result of a run.
 *
 * @param ticks the time of the last committed batch
 * @param note why fewer threads were used than allowed, or on how many nodes; else empty
 */
public record Outcome(
        StopReason stopReason,
        long ticks,
        double time,
        long committedEvents,
        long rolledBackEvents,
        double seconds,
        int threads,
        String note,
        Profile profile)
        implements Result {
    @Override
    public String summary() {
        String why =
                switch (stopReason) {
                    case END_TIME -> "reached the end time";
                    case NO_EVENTS -> "no event was left";
                    case STOPPED -> "the model stopped";
                    case INTERRUPTED -> "interrupted";
                };
        return String.format(
                Locale.ROOT,
                "%s: %,d events in %.2f s, %,d rolled back, on %d thread%s%s",
                why,
                committedEvents,
                seconds,
                rolledBackEvents,
                threads,
                threads == 1 ? "" : "s",
                note.isEmpty() ? "" : " (" + note + ")");
    }
}
