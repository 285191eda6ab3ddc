package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends its input less the nearest multiple of {@code divisor}; the even multiple on a tie. */
public final class Remainder extends Actor {

    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter divisor = parameter("divisor", "1.0", Type.DOUBLE);

    @Override
    public void fire() {
        output.send(Math.IEEEremainder(input.take().doubleValue(), divisor.doubleValue()));
    }
}
