package dev.rewind.actors.continuous;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A linear system with the transfer function {@code numerator} / {@code denominator}, highest power first. It starts at rest. */
public final class ContinuousTransferFunction extends VectorSystem {
    private final Input input = input("input", Type.DOUBLE);
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter numerator = parameter("numerator", "{1.0}", Type.arrayOf(Type.DOUBLE));
    private final Parameter denominator = parameter("denominator", "{1.0}", Type.arrayOf(Type.DOUBLE));
    private boolean direct;

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("denominator", denominator);
        if (numerator.value().length() > denominator.value().length()) {
            throw new ModelException(
                    "the transfer function is improper: its numerator has a higher order than its denominator");
        }
        if (denominator.value().get(0).doubleValue() == 0) {
            throw new ModelException("the leading coefficient of the denominator is 0");
        }
        x = new double[denominator.value().length() - 1];
        direct = b(0) != 0;
        if (!direct) {
            output.independentOf(input);
        }
    }

    @Override
    public void changed(Parameter parameter) {
        if (denominator.value().length() != x.length + 1
                || numerator.value().length() > x.length + 1
                || (b(0) != 0 && !direct)) {
            throw new ModelException("the order of the transfer function cannot change during a run");
        }
    }

    @Override
    public void initialize() {
        x = new double[x.length];
    }

    @Override
    public void fire() {
        double y = direct ? b(0) * level(input, 0) : 0;
        for (int i = 1; i <= x.length; i++) {
            y += (b(i) - b(0) * a(i)) * x[i - 1];
        }
        output.send(y);
    }

    @Override
    public double derivative(int index) {
        if (index > 0) {
            return x[index - 1];
        }
        double slope = level(input, 0);
        for (int i = 1; i <= x.length; i++) {
            slope -= a(i) * x[i - 1];
        }
        return slope;
    }

    /** A coefficient of the denominator, scaled so that the first is 1. */
    private double a(int i) {
        return denominator.value().get(i).doubleValue()
                / denominator.value().get(0).doubleValue();
    }

    /** A coefficient of the numerator, padded to the denominator's length and scaled with it. */
    private double b(int i) {
        int index = i - (denominator.value().length() - numerator.value().length());
        return index < 0
                ? 0
                : numerator.value().get(index).doubleValue()
                        / denominator.value().get(0).doubleValue();
    }
}
