package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** For each input, sends the one before; for the first, {@code initialValue} or nothing. */
public class Previous extends Actor {

    protected final Input input = input("input");
    protected final Output output = output("output");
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

    @Override
    public void fire() {
        if (input.hasToken()) {
            if (previous != null) {
                output.send(previous);
            }
            previous = input.take();
        }
    }
}
