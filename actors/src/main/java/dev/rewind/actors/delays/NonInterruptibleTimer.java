package dev.rewind.actors.delays;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;

/** A Timer that times one request after another: each starts when the one before has ended. */
public final class NonInterruptibleTimer extends SerialTimer {
    @Override
    void accept(Token delay) {
        if (delay.doubleValue() < 0) {
            throw new ModelException("the delay cannot be negative, but is " + delay);
        }
        waiting.add(delay);
    }
}
