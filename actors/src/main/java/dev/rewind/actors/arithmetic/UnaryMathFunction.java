package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Applies {@code function} to its input. */
public final class UnaryMathFunction extends Actor {

    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter function = stringParameter("function", "exp").oneOf("exp", "log", "sign", "square", "sqrt");

    @Override
    public void fire() {
        output.send(MathFunction.apply(function.stringValue(), input.take().doubleValue(), 1));
    }
}
