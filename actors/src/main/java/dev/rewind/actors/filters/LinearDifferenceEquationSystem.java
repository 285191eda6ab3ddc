package dev.rewind.actors.filters;

import dev.rewind.actors.internal.StateSpace;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends y = Cx + Du and the state x, which then becomes Ax + Bu. A port of dimension 1 carries a double, others a column. */
public final class LinearDifferenceEquationSystem extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Output state = output("state");
    private final Parameter a = parameter("A", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter b = parameter("B", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter c = parameter("C", "[1.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter d = parameter("D", "[0.0]", Type.matrixOf(Type.DOUBLE));
    private final Parameter initialStates = parameter("initialStates", "[0.0]", Type.matrixOf(Type.DOUBLE));
    private Token x = Token.NIL;

    @Override
    public void prepare() {
        StateSpace.check(a.value(), b.value(), c.value(), d.value());
        StateSpace.requireSize("initialStates", initialStates.value(), a.value().rows(), 1);
    }

    @Override
    public void inferTypes() {
        output.atLeast(c.value().rows() == 1 ? Type.DOUBLE : c.type());
        state.atLeast(a.value().rows() == 1 ? Type.DOUBLE : a.type());
    }

    @Override
    public void initialize() {
        x = initialStates.value();
    }

    @Override
    public void changed(Parameter parameter) {
        prepare();
        if (parameter.equals(initialStates)) {
            initialize();
        }
    }

    @Override
    public void fire() {
        Token u = b.type().convert(input.take());
        StateSpace.requireSize("the input", u, b.value().columns(), 1);
        output.send(unwrapped(c.value().multiply(x).add(d.value().multiply(u))));
        state.send(unwrapped(x));
        x = a.value().multiply(x).add(b.value().multiply(u));
    }

    private static Token unwrapped(Token column) {
        return column.length() == 1 ? column.get(0) : column;
    }
}
