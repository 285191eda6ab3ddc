package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import java.util.LinkedHashMap;
import java.util.Map;

/** Observations that each count once, such as waiting times. It keeps their moments, and not the values. */
public sealed class Tally extends Statistic permits Histogram {
    private long count;

    /** The first value. The sums are of the differences from it, which keeps them exact where values are large and close. */
    private double origin;

    private double sum;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    Tally() {}

    /** Adds an observation, which must be finite. */
    public void add(double value) {
        if (!(value >= min && value <= max)) {
            widen(value);
        }
        double difference = value - origin;
        count++;
        sum += difference;
        squares += difference * difference;
    }

    private void widen(double value) {
        if (!Double.isFinite(value)) {
            throw Misuse.ofArgument("[amount] an observation must be a finite number, not " + value);
        }
        origin = count == 0 ? value : origin;
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** The number of observations. */
    public final long count() {
        return count;
    }

    /** Their sum. */
    public final double sum() {
        return count * origin + sum;
    }

    /** Their mean, or NaN if there is none. */
    public final double mean() {
        return origin + sum / count;
    }

    /** Their standard deviation as a sample, or NaN if there are fewer than two. */
    public final double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
    }

    /** The least, or NaN if there is none. */
    public final double min() {
        return count == 0 ? Double.NaN : min;
    }

    /** The greatest, or NaN if there is none. */
    public final double max() {
        return count == 0 ? Double.NaN : max;
    }

    @Override
    public Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("count", (double) count);
        measures.put("mean", mean());
        measures.put("deviation", deviation());
        measures.put("min", min());
        measures.put("max", max());
        return measures;
    }

    @Override
    void reset() {
        count = 0;
        origin = 0;
        sum = 0;
        squares = 0;
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
    }

    @Override
    void merge(Statistic statistic) {
        Tally other = (Tally) statistic;
        if (other.count > 0) {
            widen(other.min);
            widen(other.max);
            origin = count == 0 ? other.origin : origin;
            double shift = other.origin - origin;
            squares += other.squares + 2 * shift * other.sum + other.count * shift * shift;
            sum += other.sum + other.count * shift;
            count += other.count;
        }
    }

    @Override
    Statistic blank(Statistics owner) {
        return new Tally();
    }
}
