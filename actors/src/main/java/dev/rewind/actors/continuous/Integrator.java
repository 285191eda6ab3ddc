package dev.rewind.actors.continuous;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Integrates {@code derivative}. An {@code impulse} is added to the state at once, and a new {@code initialState} replaces it. */
public class Integrator extends ContinuousActor {
    private final Input derivative;
    private final Input impulse;
    private final Output state;
    private final Parameter initialState;
    private final boolean mayJumpAtFirst = context().ptolemy() == PtolemyVersion.V11;
    private double x;
    private boolean mayJump;

    public Integrator() {
        this("derivative", "state");
    }

    Integrator(String inputName, String outputName) {
        derivative = input(inputName, Type.DOUBLE);
        impulse = input("impulse", Type.DOUBLE);
        state = output(outputName, Type.DOUBLE).independentOf(derivative);
        initialState = parameter("initialState", "0.0", Type.DOUBLE).withManualPort();
    }

    @Override
    public void changed(Parameter parameter) {
        x = initialState.doubleValue();
    }

    @Override
    public void commit() {
        if (mayJump) {
            mayJump = false;
        }
    }

    @Override
    public void initialize() {
        mayJump = mayJumpAtFirst;
        x = initialState.doubleValue();
    }

    @Override
    public void fire() {
        double jump = impulse.hasToken() ? impulse.take().doubleValue() : 0;
        boolean reset = initialState.update();
        if ((jump != 0 || reset) && microstep() == 0 && !mayJump) {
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
