package dev.rewind.actors.continuous;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * Differential equations written as expressions. For each name x in {@code stateVariableNames}, the parameter x gives
 * the initial value and x_dot the derivative. The model declares the ports; the parameter named after an output gives
 * its value. Expressions may use the states, the inputs and the time {@code t}.
 */
public final class DifferentialSystem extends ContinuousActor {
    private final Parameter stateVariableNames = parameter("stateVariableNames", "{}", Type.arrayOf(Type.STRING));
    private final Parameter t = parameter("t", "0.0", Type.DOUBLE).assignable();
    private final Input[] inputs = context().modelInputs().toArray(new Input[0]);
    private final Output[] outputs = context().modelOutputs().toArray(new Output[0]);
    private final Parameter[] inputValues = new Parameter[inputs.length];
    private final Parameter[] outputValues = new Parameter[outputs.length];
    private final boolean[] feedsThrough = new boolean[outputs.length * inputs.length];
    private Parameter[] states = new Parameter[0];
    private Parameter[] slopes = new Parameter[0];
    private double @Nullable [] initialValues;

    public DifferentialSystem() {
        for (int i = 0; i < inputs.length; i++) {
            inputValues[i] = parameter(inputs[i].name(), "0.0", Type.DOUBLE).assignable();
        }
        for (int i = 0; i < outputs.length; i++) {
            outputValues[i] = parameter(outputs[i].name(), "0.0", Type.DOUBLE);
        }
    }

    @Override
    public void prepare() {
        Token names = stateVariableNames.value();
        states = new Parameter[names.length()];
        slopes = new Parameter[names.length()];
        for (int i = 0; i < states.length; i++) {
            states[i] = required(names.get(i).stringValue()).assignable();
        }
        for (int i = 0; i < states.length; i++) {
            slopes[i] = required(names.get(i).stringValue() + "_dot");
        }
        for (int o = 0; o < outputs.length; o++) {
            for (int i = 0; i < inputs.length; i++) {
                feedsThrough[o * inputs.length + i] = outputValues[o].dependsOn(inputValues[i]);
                if (!feedsThrough[o * inputs.length + i]) {
                    outputs[o].independentOf(inputs[i]);
                }
            }
        }
    }

    @Override
    public void initialize() {
        if (initialValues == null) {
            initialValues = new double[states.length];
            for (int i = 0; i < states.length; i++) {
                initialValues[i] = state(i);
            }
        }
        for (int i = 0; i < states.length; i++) {
            setState(i, initialValues[i]);
        }
    }

    private Parameter required(String name) {
        Parameter parameter = parameter(name, "", Type.DOUBLE);
        if (!parameter.hasValue()) {
            throw new ModelException("it needs a parameter named " + name);
        }
        return parameter;
    }

    @Override
    public void inferTypes() {
        for (Output output : outputs) {
            output.atLeast(Type.DOUBLE);
        }
    }

    @Override
    public void fire() {
        t.set(Token.of(time()));
        readInputs();
        for (int o = 0; o < outputs.length; o++) {
            boolean known = true;
            for (int i = 0; i < inputs.length; i++) {
                known &= inputs[i].isKnown() || !feedsThrough[o * inputs.length + i];
            }
            if (known) {
                outputs[o].send(outputValues[o].value());
            }
        }
    }

    private void readInputs() {
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i].hasToken()) {
                inputValues[i].set(inputs[i].take());
            }
        }
    }

    /** It stands for Integrators under a director of its own, and those leave growth to the outer director. */
    @Override
    public double greatestGrowth() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public int stateCount() {
        return states.length;
    }

    @Override
    public double state(int index) {
        return states[index].doubleValue();
    }

    @Override
    public void setState(int index, double value) {
        states[index].set(Token.of(value));
    }

    @Override
    public double derivative(int index) {
        readInputs();
        return slopes[index].doubleValue();
    }
}
