package dev.rewind.model;

import dev.rewind.model.internal.solvers.RungeKutta;
import dev.rewind.runtime.Untracked;

/**
 * A one-step method for differential equations. A step has several rounds. In each, the model is evaluated
 * at some time and state, which yields a slope; the state of the last round is the result. A jar lists its solvers in
 * {@code META-INF/services/dev.rewind.model.OdeSolver}. A solver must have no state of its own.
 *
 * <p>An explicit method needs only the abstract methods. An implicit one also overrides those that take a {@link Step}.
 */
@Untracked
public interface OdeSolver {
    /** The rounds that a step has had so far. Rewind implements this interface; users do not. */
    @Untracked
    interface Step {
        /** The size of the step. */
        double size();
        /** The number of state variables. */
        int variables();
        /** The number of rounds that are done. */
        int rounds();
        /** The error that a variable may have. */
        double tolerance(int variable);
        /** A variable's value in a round. */
        double state(int variable, int round);
        /** A variable's slope in each round that is done, perhaps with unused elements after. The array must not be changed. */
        double[] slopes(int variable);
    }

    /** What the director's {@code ODESolver} parameter calls this solver. */
    String name();

    /** The number of rounds in a step; for an implicit method, the least. */
    int rounds();

    /** The time of a round, as a fraction of the step. It is 0 for the first round and 1 for the last. */
    double timeOf(int round);

    /** A variable's value in a round after the first, from its value at the start and the earlier rounds' slopes. */
    double stateAt(int round, double start, double step, double[] slopes);

    /** An estimate of a step's error in one variable, from the slopes of all rounds. */
    double error(double step, double[] slopes);
    /** Whether the step needs no further round. One that takes more than {@code maxIterations} and the number of variables is tried again at half the size. */
    default boolean isFinished(Step step) {
        return step.rounds() >= rounds();
    }
    /** Fills in every variable's value for the next round. */
    default void advance(Step step, double[] states) {
        for (int i = 0; i < states.length; i++) {
            states[i] = stateAt(step.rounds(), step.state(i, 0), step.size(), step.slopes(i));
        }
    }
    /** An estimate of a finished step's error in one variable. */
    default double errorOf(Step step, int variable) {
        return error(step.size(), step.slopes(variable));
    }
    /** The most that the solver wants the step after an accepted one to be. By default it leaves that to the director. */
    default double suggestedStep(Step step) {
        return Double.POSITIVE_INFINITY;
    }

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
