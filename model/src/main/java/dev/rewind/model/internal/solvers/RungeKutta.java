package dev.rewind.model.internal.solvers;

import dev.rewind.math.DoubleArrayMath;
import dev.rewind.model.OdeSolver;
import java.util.Arrays;

/** An explicit Runge-Kutta method, given by its weights. */
public final class RungeKutta implements OdeSolver {
    /** Bogacki and Shampine's method of order 3, with an error estimate of order 2. */
    public static final OdeSolver RK23 = new RungeKutta(
            "ExplicitRK23Solver",
            new double[][] {{1 / 2.0}, {0, 3 / 4.0}, {2 / 9.0, 1 / 3.0, 4 / 9.0}},
            new double[] {-5 / 72.0, 1 / 12.0, 1 / 9.0, -1 / 8.0});

    /** Cash and Karp's method of order 5, with an error estimate of order 4. */
    public static final OdeSolver RK45 = new RungeKutta(
            "ExplicitRK45Solver",
            new double[][] {
                {1 / 5.0},
                {3 / 40.0, 9 / 40.0},
                {3 / 10.0, -9 / 10.0, 6 / 5.0},
                {-11 / 54.0, 5 / 2.0, -70 / 27.0, 35 / 27.0},
                {1631 / 55296.0, 175 / 512.0, 575 / 13824.0, 44275 / 110592.0, 253 / 4096.0},
                {37 / 378.0, 0, 250 / 621.0, 125 / 594.0, 0, 512 / 1771.0}
            },
            new double[] {
                37 / 378.0 - 2825 / 27648.0,
                0,
                250 / 621.0 - 18575 / 48384.0,
                125 / 594.0 - 13525 / 55296.0,
                -277 / 14336.0,
                512 / 1771.0 - 1 / 4.0
            });

    private final String name;
    private final double[][] weights;
    private final double[] errorWeights;
    private final double[] times;

    /** See {@link OdeSolver#rungeKutta}. */
    public RungeKutta(String name, double[][] weights, double[] errorWeights) {
        this.name = name;
        this.weights = Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new);
        this.errorWeights = errorWeights.clone();
        this.times = new double[weights.length + 1];
        for (int row = 0; row < weights.length; row++) {
            if (weights[row].length > row + 1) {
                throw new IllegalArgumentException(
                        "row " + row + " of " + name + " weighs a slope that is not known yet");
            }
            // Rounded, so that weights that add up to 1 put the round at the very end of the step.
            times[row + 1] = Math.rint(DoubleArrayMath.sum(weights[row]) * 1e14) / 1e14;
        }
        if (times[weights.length] != 1 || errorWeights.length > times.length) {
            throw new IllegalArgumentException(
                    "the last row of " + name + " must add up to 1, and it has at most one error weight a round");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rounds() {
        return times.length;
    }

    @Override
    public double timeOf(int round) {
        return times[round];
    }

    @Override
    public double stateAt(int round, double start, double step, double[] slopes) {
        return start + step * weigh(weights[round - 1], slopes);
    }

    @Override
    public double error(double step, double[] slopes) {
        return step * Math.abs(weigh(errorWeights, slopes));
    }

    private static double weigh(double[] row, double[] slopes) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += slopes[i] * row[i];
        }
        return sum;
    }
}
