package dev.rewind.actors;

import dev.rewind.model.OdeSolver;

/** A solver such as a user might add. */
public final class Heun implements OdeSolver {
    @Override
    public String name() {
        return "Heun";
    }

    @Override
    public int rounds() {
        return 3;
    }

    @Override
    public double timeOf(int round) {
        return Math.min(round, 1);
    }

    @Override
    public double stateAt(int round, double start, double step, double[] slopes) {
        return start + step * (round == 1 ? slopes[0] : (slopes[0] + slopes[1]) / 2);
    }

    @Override
    public double error(double step, double[] slopes) {
        return step * Math.abs(slopes[1] - slopes[0]) / 2;
    }
}
