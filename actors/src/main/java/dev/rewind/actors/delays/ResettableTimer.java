package dev.rewind.actors.delays;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/**
 * Sends {@code value} after the time that an input gives. If {@code preemptive}, a new input replaces the pending one;
 * otherwise it waits its turn. A negative input cancels the newest request.
 */
public final class ResettableTimer extends SerialTimer {
    private final Parameter preemptive = parameter("preemptive", "true", Type.BOOLEAN);

    @Override
    void accept(Token delay) {
        boolean negative = delay.doubleValue() < 0;
        if (preemptive.booleanValue() || (negative && waiting.pollLast() == null)) {
            cancel();
        }
        if (!negative) {
            waiting.add(delay);
        }
    }
}
