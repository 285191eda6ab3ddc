package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The distribution of some measurements, for {@link RandomStream#draw}. It never changes, so sites may share one. */
public final class Empirical implements DoubleUnaryOperator {
    private final double[] sorted;
    private final boolean interpolated;

    private Empirical(double[] measurements, boolean interpolated) {
        sorted = measurements.clone();
        Arrays.sort(sorted);
        if (sorted.length == 0 || !Double.isFinite(sorted[0]) || !Double.isFinite(sorted[sorted.length - 1])) {
            throw Misuse.ofArgument(
                    "[distribution] an empirical distribution needs at least one value, and only finite ones");
        }
        this.interpolated = interpolated;
    }

    /** One that gives only the values that were measured, each as often. */
    public static Empirical discrete(double... measurements) {
        return new Empirical(measurements, false);
    }

    /** One that is uniform between each value and the next greater, with each such gap as likely. */
    public static Empirical continuous(double... measurements) {
        return new Empirical(measurements, true);
    }

    /** The quantile for a fraction from 0 to 1. */
    @Override
    public double applyAsDouble(double fraction) {
        int last = sorted.length - 1;
        if (!interpolated) {
            return sorted[Math.min(last, (int) (fraction * sorted.length))];
        }
        int below = (int) (fraction * last);
        return sorted[below] + (fraction * last - below) * (sorted[Math.min(last, below + 1)] - sorted[below]);
    }
}
