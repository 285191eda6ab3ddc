package dev.rewind.activities;

import org.jspecify.annotations.Nullable;

/** What a wait throws when its activity is interrupted or pre-empted. If the activity does not catch it, the run fails. */
public final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Object reason;
    private final double remaining;

    /** An interruption of a wait that had some time left. */
    public Interruption(@Nullable Object reason, double remaining) {
        this.reason = reason;
        this.remaining = remaining;
    }

    /** What was given to {@link Activity#interrupt}; or for pre-emption, the {@link Claim} that was lost. */
    public @Nullable Object reason() {
        return reason;
    }

    /** What was left of the hold, or of the wait's time limit. It is infinite if there was none. */
    public double remaining() {
        return remaining;
    }

    @Override
    public String getMessage() {
        return "[interrupted] the activity was interrupted, for " + reason + ". Catch Interruption around the wait.";
    }
}
