package dev.rewind.actors.filters;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A filter with a lattice structure, whose memory lasts while the number of coefficients does. */
abstract class LatticeFilter extends Actor {

    final Input input = input("input", Type.DOUBLE);
    final Output output = output("output", Type.DOUBLE);
    private final Parameter reflectionCoefficients =
            parameter("reflectionCoefficients", "{0.804534, -0.820577, 0.521934, -0.205}", Type.arrayOf(Type.DOUBLE));
    double[] backward = new double[0];
    /** The output for one input. */
    abstract double step(Token k, double x);

    @Override
    public void initialize() {
        backward = new double[0];
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            filter(reflectionCoefficients.value(), 1);
        }
    }

    final void filter(Token k, int count) {
        if (backward.length != k.length() + 1) {
            backward = new double[k.length() + 1];
        }
        for (int i = 0; i < count; i++) {
            output.send(step(k, input.take().doubleValue()));
        }
    }
}
