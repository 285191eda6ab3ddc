package dev.rewind.engine.spi;

import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The result of a run.
 *
 * @param ticks the time of the last committed batch
 * @param note why fewer threads were used than allowed, or on how many nodes; else empty
 * @param warning what the user should know of the result, or empty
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
        Profile profile,
        String warning)
        implements Result {
    /** The same, with a warning. */
    public Outcome withWarning(String text) {
        return new Outcome(
                stopReason, ticks, time, committedEvents, rolledBackEvents, seconds, threads, note, profile, text);
    }

    @Override
    public String summary() {
        String why =
                switch (stopReason) {
                    case END_TIME -> "reached the end time";
                    case NO_EVENTS -> "no event was left";
                    case STOPPED -> "the model stopped";
                    case INTERRUPTED -> "interrupted";
                };
        Profile.LeastDelay lookahead = profile.lookahead();
        return String.format(
                Locale.ROOT,
                "%s: %,d events in %.2f s, %,d rolled back, on %d thread%s%s%s%s%s",
                why,
                committedEvents,
                seconds,
                rolledBackEvents,
                threads,
                threads == 1 ? "" : "s",
                profile.method().isEmpty() ? "" : " by " + profile.method(),
                note.isEmpty() ? "" : " (" + note + ")",
                lookahead == null
                        ? ""
                        : "; lookahead "
                                + new BigDecimal(lookahead.time(), new MathContext(4))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + ", from " + lookahead.sender() + " to " + lookahead.receiver(),
                warning.isEmpty() ? "" : "; " + warning);
    }
}
