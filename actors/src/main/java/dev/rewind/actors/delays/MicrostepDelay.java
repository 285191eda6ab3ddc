package dev.rewind.actors.delays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Sends each token one microstep later. */
public final class MicrostepDelay extends Actor {

    private final Input input = input("input");
    private final Output output = output("output").independentOf(input);
    private @Nullable Token stored;

    public MicrostepDelay() {
        context().fireEarly();
    }

    @Override
    public void initialize() {
        stored = null;
    }

    @Override
    public void fire() {
        if (stored != null) {
            output.send(stored);
        }
    }

    @Override
    public void commit() {
        stored = input.hasToken() ? input.take() : null;
        if (stored != null) {
            fireAt(now());
        }
    }
}
