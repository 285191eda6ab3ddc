package dev.rewind.actors.streams;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends an array of the most recent inputs, newest first. It starts as {@code initialValues}. */
public final class DelayLine extends Actor {
    private final Input input = input("input").rate(1);
    private final Output output = output("output").rate(() -> 1);
    private final Parameter initialValues = parameter("initialValues", "{0, 0, 0, 0}");
    private Token line = Token.NIL;

    @Override
    public void prepare() {
        ArrayParameter.check("initialValues", initialValues);
    }

    @Override
    public void inferTypes() {
        output.atLeast(Type.arrayOf(input.type().or(initialValues.type().element())));
    }

    @Override
    public void initialize() {
        line = initialValues.value();
    }

    @Override
    public void fire() {
        Token newest = input.take();
        line = Token.array(Type.NIL, line.length(), i -> i == 0 ? newest : line.get(i - 1));
        output.send(line);
    }
}
