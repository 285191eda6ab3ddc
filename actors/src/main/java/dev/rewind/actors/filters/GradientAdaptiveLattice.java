package dev.rewind.actors.filters;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A lattice filter that adapts its coefficients so as to minimize its output, the prediction error. */
public final class GradientAdaptiveLattice extends Actor {
    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Output adapted = output("adaptedReflectionCoefficients", Type.arrayOf(Type.DOUBLE));
    private final Parameter reflectionCoefficients =
            parameter("reflectionCoefficients", "{0.804534, -0.820577, 0.521934, -0.205}", Type.arrayOf(Type.DOUBLE));
    private final Parameter timeConstant = parameter("timeConstant", "1.0", Type.DOUBLE);
    private double[] coefficients = new double[0];
    private double[] backward = new double[0];
    private double[] power = new double[0];

    @Override
    public void initialize() {
        coefficients = reflectionCoefficients.value().doubleValues();
        backward = new double[coefficients.length];
        power = new double[coefficients.length];
    }

    @Override
    public void changed(Parameter parameter) {
        if (parameter.equals(reflectionCoefficients)) {
            initialize();
        }
    }

    @Override
    public void fire() {
        double alpha = 1 - (timeConstant.doubleValue() - 1) / (timeConstant.doubleValue() + 1);
        double forward = input.take().doubleValue();
        double incoming = forward;
        for (int i = 0; i < coefficients.length; i++) {
            double old = backward[i];
            backward[i] = incoming;
            double next = forward - coefficients[i] * old;
            incoming = old - coefficients[i] * forward;
            power[i] = (1 - alpha) * power[i] + alpha * (forward * forward + old * old);
            if (power[i] != 0) {
                coefficients[i] = Math.max(
                        -1, Math.min(1, coefficients[i] + alpha * (next * old + incoming * forward) / power[i]));
            }
            forward = next;
        }
        output.send(forward);
        adapted.send(Token.array(Type.DOUBLE, coefficients.length, i -> Token.of(coefficients[i])));
    }
}
