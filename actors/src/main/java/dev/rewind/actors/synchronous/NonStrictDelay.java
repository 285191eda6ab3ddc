package dev.rewind.actors.synchronous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Sends what its input was at the tick before, a token or nothing; at first, {@code initialValue}. It may break a loop. */
public final class NonStrictDelay extends Actor {

    private final Input input = input("input");
    private final Output output = output("output").independentOf(input);
    private final Parameter initialValue = parameter("initialValue", "");
    private @Nullable Token previous;

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(initialValue.type()));
    }

    @Override
    public void initialize() {
        previous = initialValue.hasValue() ? initialValue.value() : null;
    }

    public NonStrictDelay() {
        context().fireEarly();
    }

    @Override
    public void fire() {
        if (previous != null) {
            output.send(previous);
        }
    }

    @Override
    public void commit() {
        previous = input.hasToken() ? input.take() : null;
    }
}
