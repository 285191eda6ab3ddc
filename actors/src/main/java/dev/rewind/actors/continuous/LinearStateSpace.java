package dev.rewind.actors.continuous;

import dev.rewind.actors.internal.StateSpace;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** The system x' = Ax + Bu, y = Cx + Du, with one channel for each component. {@code initialStates} is a row. */
public final class LinearStateSpace extends VectorSystem {
    private final Input input = input("input", Type.DOUBLE).multiport();
    private final Output output = output("output", Type.DOUBLE).multiport();
    private final Output stateOutput =
            output("stateOutput", Type.DOUBLE).multiport().independentOf(input);
    private final Parameter a = parameter("A", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter b = parameter("B", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter c = parameter("C", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter d = parameter("D", "[0.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter initialStates = parameter("initialStates", "[0.0]", Type.matrixOf(Type.DOUBLE));

    @Override
    public void prepare() {
        StateSpace.check(a.value(), b.value(), c.value(), d.value());
        StateSpace.requireSize(
                "initialStates", initialStates.value(), 1, a.value().rows());
        if (input.width() != b.value().columns()) {
            throw new ModelException("the matrices do not match the input: B has "
                    + b.value().columns() + " columns, and the input " + input.width() + " channels");
        }
        if (output.width() > 0 && output.width() != c.value().rows()) {
            throw new ModelException("the matrices do not match the output: C has "
                    + c.value().rows() + " rows, and the output " + output.width() + " channels");
        }
    }

    @Override
    public void initialize() {
        x = initialStates.value().doubleValues();
    }

    @Override
    public void changed(Parameter parameter) {
        prepare();
    }

    @Override
    public void fire() {
        for (int i = 0; i < x.length; i++) {
            stateOutput.send(i, Token.of(x[i]));
        }
        if (input.isKnown()) {
            for (int i = 0; i < c.value().rows(); i++) {
                output.send(i, Token.of(row(c.value(), d.value(), i)));
            }
        }
    }

    @Override
    public double derivative(int index) {
        return row(a.value(), b.value(), index);
    }

    private double row(Token ofState, Token ofInput, int row) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += ofState.get(row, j).doubleValue() * x[j];
        }
        for (int j = 0; j < input.width(); j++) {
            sum += ofInput.get(row, j).doubleValue() * level(input, j);
        }
        return sum;
    }
}
