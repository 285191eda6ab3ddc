package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends whether {@code left} stands to {@code right} as {@code comparison} says. The tolerance always favours true. */
public final class Comparator extends Actor {
    private final Input left = input("left", Type.DOUBLE).rate(1);
    private final Input right = input("right", Type.DOUBLE).rate(1);
    private final Output output = output("output", Type.BOOLEAN);
    private final Parameter comparison = textParameter("comparison", ">").oneOf(">", ">=", "<", "<=", "==");
    private final Parameter tolerance = parameter("tolerance", "0.0", Type.DOUBLE);

    @Override
    public void fire() {
        double x = left.take().doubleValue();
        double y = right.take().doubleValue();
        double slack = tolerance.doubleValue();
        output.send(
                switch (comparison.stringValue()) {
                    case ">" -> x + slack > y;
                    case ">=" -> x + slack >= y;
                    case "<" -> x < y + slack;
                    case "<=" -> x <= y + slack;
                    default -> x <= y + slack && x >= y - slack;
                });
    }
}
