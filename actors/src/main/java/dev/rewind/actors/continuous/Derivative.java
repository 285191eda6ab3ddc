package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the change of its input over the time since the last. A change at one time goes to {@code impulse}, as does the first input. */
public final class Derivative extends Actor {

    private final Input input = input("input", Type.DOUBLE);
    private final Output derivative = output("derivative", Type.DOUBLE);
    private final Output impulse = output("impulse", Type.DOUBLE);
    private long previousTime = NEVER;
    private double previous;
    private double slope;

    @Override
    public void initialize() {
        previousTime = NEVER;
    }

    @Override
    public void fire() {
        if (!input.hasToken()) {
            previousTime = NEVER;
            return;
        }
        double x = input.take().doubleValue();
        double change = previousTime == NEVER ? x : x - previous;
        slope = previousTime == NEVER ? 0 : previousTime == now() ? slope : change / timeOf(now() - previousTime);
        derivative.send(slope);
        if (previousTime >= now() && change != 0) {
            impulse.send(change);
        }
        previous = x;
        previousTime = now();
    }
}
