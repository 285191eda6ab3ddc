package dev.rewind.actors.continuous;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.Input;
import dev.rewind.model.Token;

/** A continuous actor whose state is a vector. */
abstract class VectorSystem extends ContinuousActor {
    double[] x = new double[0];

    /** The value of a signal, which is 0 where it is absent. */
    static double level(Input input, int channel) {
        Token token = input.peek(channel);
        return token == null ? 0 : token.doubleValue();
    }

    @Override
    public int stateCount() {
        return x.length;
    }

    @Override
    public double state(int index) {
        return x[index];
    }

    @Override
    public void setState(int index, double value) {
        x[index] = value;
    }
}
