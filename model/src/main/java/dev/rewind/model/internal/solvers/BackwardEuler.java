package dev.rewind.model.internal.solvers;

import dev.rewind.model.OdeSolver;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The implicit Euler method, which is stable at any step size and so suits stiff systems. It solves x = start + h f(x)
 * by Newton's method. Round 1 evaluates the start state at the end of the step, the next rounds nudge one variable each
 * to find the Jacobian, and the rest are Newton's iterations.
 */
public final class BackwardEuler implements OdeSolver {
    /** The square root of the machine's precision, which balances rounding against truncation in a difference quotient. */
    private static final double NUDGE = 0x1p-26;
    /** Newton's method stops at this share of the tolerance. */
    private static final double CONVERGED = 0.01;

    private static final double SAFETY = 0.9;

    @Override
    public String name() {
        return "BackwardEulerSolver";
    }

    @Override
    public int rounds() {
        return 2;
    }

    @Override
    public double timeOf(int round) {
        return round == 0 ? 0 : 1;
    }

    @Override
    public double stateAt(int round, double start, double step, double[] slopes) {
        return start + step * slopes[round - 1];
    }

    @Override
    public double error(double step, double[] slopes) {
        return step * Math.abs(slopes[slopes.length - 1] - slopes[0]) / 2;
    }

    @Override
    public double errorOf(Step step, int variable) {
        double[] slopes = step.slopes(variable);
        return error(step.size(), new double[] {slopes[0], slopes[step.rounds() - 1]});
    }

    @Override
    public boolean isFinished(Step step) {
        if (step.rounds() < step.variables() + 3) {
            return step.variables() == 0 && step.rounds() >= rounds();
        }
        double[] correction = correction(step, step.rounds() - 1);
        return IntStream.range(0, correction.length)
                .allMatch(i -> Math.abs(correction[i]) <= CONVERGED * step.tolerance(i));
    }

    @Override
    public void advance(Step step, double[] states) {
        int round = step.rounds();
        if (round < states.length + 2) {
            Arrays.setAll(
                    states,
                    i -> step.state(i, 0) + (i == round - 2 ? NUDGE * Math.max(1, Math.abs(step.state(i, 0))) : 0));
            return;
        }
        int from = round == states.length + 2 ? 1 : round - 1;
        double[] correction = correction(step, from);
        Arrays.setAll(states, i -> step.state(i, from) + correction[i]);
    }
    /** What Newton's method adds to the state of a round. Where the Jacobian is singular, it is the residual. */
    private static double[] correction(Step step, int round) {
        int n = step.variables();
        double[][] jacobian = new double[n][n];
        double[] residual = new double[n];
        for (int i = 0; i < n; i++) {
            double[] slopes = step.slopes(i);
            residual[i] = step.state(i, 0) + step.size() * slopes[round] - step.state(i, round);
            for (int j = 0; j < n; j++) {
                jacobian[i][j] = (i == j ? 1 : 0)
                        - step.size() * (slopes[j + 2] - slopes[1]) / (step.state(j, j + 2) - step.state(j, 1));
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(jacobian)).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(residual)).toArray()
                : residual;
    }
    /** The error grows with the square of the step. */
    @Override
    public double suggestedStep(Step step) {
        return IntStream.range(0, step.variables())
                .mapToDouble(i -> SAFETY * step.size() * Math.sqrt(step.tolerance(i) / errorOf(step, i)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
