package dev.rewind.actors.delays;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends {@code value} after the time that each input gives. Timers overlap, and none is cancelled. */
public final class Timer extends Delay {
    private final Parameter value = parameter("value", "true");

    public Timer() {
        super(Type.DOUBLE);
    }

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    void accept(Token token) {
        schedule(token.doubleValue(), value.value());
    }
}
