package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Applies {@code function} to its input, in radians. */
public final class TrigFunction extends Actor {
    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter function =
            stringParameter("function", "sin").oneOf("sin", "cos", "tan", "asin", "acos", "atan");

    @Override
    public void fire() {
        double x = input.take().doubleValue();
        output.send(
                switch (function.stringValue()) {
                    case "sin" -> StrictMath.sin(x);
                    case "cos" -> StrictMath.cos(x);
                    case "tan" -> StrictMath.tan(x);
                    case "asin" -> StrictMath.asin(x);
                    case "acos" -> StrictMath.acos(x);
                    default -> StrictMath.atan(x);
                });
    }
}
