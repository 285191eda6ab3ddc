package dev.rewind.actors.delays;

import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.spi.EarlySending;

/**
 * Shows a constant delay to the engine. Sent only when it is due, a token would cross to another worker with no delay at
 * all, and leave no lookahead. So the first token for each time goes to its receivers as soon as it arrives.
 */
final class VisibleDelay {
    private long lastAnnounced = Long.MIN_VALUE;
    private long lastSent = Long.MIN_VALUE;

    /** Takes a token that has arrived, for which the actor has asked to fire at a time and microstep. */
    void arrived(Output output, Token token, long now, long due, int microstep) {
        if (due > now && due > lastAnnounced && EarlySending.announce(output, token, due, microstep)) {
            lastAnnounced = due;
        }
    }

    /** Sends a token that is due now. */
    void send(Output output, Token token, long now) {
        if (now > lastSent && now <= lastAnnounced) {
            EarlySending.confirm(output, token);
        } else {
            output.send(token);
        }
        lastSent = now;
    }
}
