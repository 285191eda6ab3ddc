package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** An all-pole filter with a lattice structure. */
public final class RecursiveLattice extends Actor {
    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter reflectionCoefficients =
            parameter("reflectionCoefficients", "{0.804534, -0.820577, 0.521934, -0.205}", Type.arrayOf(Type.DOUBLE));
    private double[] backward = new double[0];

    @Override
    public void fire() {
        Token k = reflectionCoefficients.value();
        int order = k.length();
        if (backward.length != order + 1) {
            backward = new double[order + 1];
        }
        double forward = input.take().doubleValue();
        for (int i = 1; i <= order; i++) {
            double coefficient = k.get(order - i).doubleValue();
            forward += coefficient * backward[i];
            backward[i - 1] = backward[i] - coefficient * forward;
        }
        backward[order] = forward;
        output.send(forward);
    }
}
