package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends an amplitude, or a power if {@code inputIsPower}, in decibels, but never less than {@code min}. */
public final class Decibels extends Actor {
    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter inputIsPower = parameter("inputIsPower", "false", Type.BOOLEAN);
    private final Parameter min = parameter("min", "-100.0", Type.DOUBLE);

    @Override
    public void fire() {
        double x = input.take().doubleValue();
        output.send(
                x <= 0
                        ? min.doubleValue()
                        : Math.max(min.doubleValue(), (inputIsPower.booleanValue() ? 10 : 20) * StrictMath.log10(x)));
    }
}
