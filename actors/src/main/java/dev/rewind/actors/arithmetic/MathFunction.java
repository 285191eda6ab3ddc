package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Applies {@code function} to {@code firstOperand}. Only {@code modulo} uses {@code secondOperand}, which is 1 if absent. */
public final class MathFunction extends Actor {
    private final Input first = input("firstOperand", Type.DOUBLE).awaited();
    private final Input second = input("secondOperand", Type.DOUBLE);
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter function =
            stringParameter("function", "exp").oneOf("exp", "log", "modulo", "sign", "square", "sqrt");

    @Override
    public void fire() {
        double x = first.take().doubleValue();
        double y = second.hasToken() ? second.take().doubleValue() : 1;
        output.send(apply(function.stringValue(), x, y));
    }

    static double apply(String function, double x, double y) {
        return switch (function) {
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "modulo" -> x % y;
            case "sign" -> x == 0 ? 0 : Math.signum(x);
            case "square" -> x * x;
            default -> Math.sqrt(x);
        };
    }
}
