package dev.rewind.actors.delays;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.EarlySending;

/** Sends each token {@code delay} later. A delay of 0 means the next microstep. It may break a loop under any timed director. */
public final class TimedDelay extends Delay {
    private final Parameter delay = parameter("delay", "1.0", Type.DOUBLE).nonNegative();

    private final VisibleDelay visible = new VisibleDelay();

    public TimedDelay() {
        super(Type.UNKNOWN);
        context().fireEarly();
    }

    @Override
    void accept(Token token) {
        long due = schedule(delay.doubleValue(), token);
        if (EarlySending.suits(output)) {
            visible.arrived(output, token, now(), due, EarlySending.FIRST_MICROSTEP);
        }
    }

    @Override
    void emit(Token token) {
        if (EarlySending.suits(output)) {
            visible.send(output, token, now());
        } else {
            output.send(token);
        }
    }
}
