package dev.rewind.model;

import dev.rewind.model.internal.directors.RungeKutta;
import dev.rewind.runtime.Untracked;

/**
 * An explicit one-step method for differential equations. A step has several rounds. In each, the model is evaluated
 * at some time and state, which yields a slope; the state of the last round is the result. A jar lists its solvers in
 * {@code META-INF/services/dev.rewind.model.OdeSolver}. A solver must have no state of its own.
 */
@Untracked
public interface OdeSolver {
    /** What the director's {@code ODESolver} parameter calls this solver. */
    String name();

    /** The number of rounds in a step. */
    int rounds();

    /** The time of a round, as a fraction of the step. It is 0 for the first round and 1 for the last. */
    double timeOf(int round);

    /** A variable's value in a round after the first, from its value at the start and the earlier rounds' slopes. */
    double stateAt(int round, double start, double step, double[] slopes);

    /** An estimate of a step's error in one variable, from the slopes of all rounds. */
    double error(double step, double[] slopes);

    /**
     * A Runge-Kutta method.
     *
     * @param weights for each round after the first, the weight of each earlier slope; the last row gives the result
     * @param errorWeights the weight of each slope in the error
     */
    static OdeSolver rungeKutta(String name, double[][] weights, double[] errorWeights) {
        return new RungeKutta(name, weights, errorWeights);
    }
}
