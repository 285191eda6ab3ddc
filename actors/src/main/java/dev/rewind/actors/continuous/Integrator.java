package dev.rewind.actors.continuous;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Integrates {@code derivative}. An {@code impulse} is added to the state at once, and a token on {@code initialState} replaces it. */
public final class Integrator extends ContinuousActor {
    private final Input derivative = input("derivative", Type.DOUBLE);
    private final Input impulse = input("impulse", Type.DOUBLE);
    private final Output state = output("state", Type.DOUBLE).independentOf(derivative);
    private final Parameter initialState =
            parameter("initialState", "0.0", Type.DOUBLE).withManualPort();
    private double x;

    @Override
    public void initialize() {
        x = initialState.doubleValue();
    }

    @Override
    public void fire() {
        double jump = impulse.hasToken() ? impulse.take().doubleValue() : 0;
        boolean reset = initialState.update();
        if ((jump != 0 || reset) && microstep() == 0) {
            throw new ModelException("a token on " + (reset ? "initialState" : "impulse")
                    + " came at microstep 0; it must be a discrete event");
        }
        x = reset ? initialState.doubleValue() : x + jump;
        state.send(x);
    }

    @Override
    public int stateCount() {
        return 1;
    }

    @Override
    public double state(int index) {
        return x;
    }

    @Override
    public void setState(int index, double value) {
        x = value;
    }

    @Override
    public double derivative(int index) {
        return VectorSystem.level(derivative, 0);
    }
}
