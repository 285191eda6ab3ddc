package dev.rewind.actors.delays;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends each token {@code delay} later. A delay of 0 means the next microstep. It may break a loop under any timed director. */
public final class TimedDelay extends Delay {
    private final Parameter delay = parameter("delay", "1.0", Type.DOUBLE).nonNegative();

    public TimedDelay() {
        super(Type.UNKNOWN);
        context().fireEarly();
    }

    @Override
    void accept(Token token) {
        schedule(delay.doubleValue(), token);
    }
}
