package dev.rewind.activities;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.StringJoiner;

/** One named thing that a process measures. */
public abstract sealed class Statistic permits Tally, Level, Counter {
    Statistic() {}

    /** Its figures by name, such as {@code mean} and {@code max}. One that has no value yet is NaN. */
    public abstract Map<String, Double> measures();

    /** Forgets what it has seen so far. */
    abstract void reset();

    /** Takes in what another of the same class has seen. */
    abstract void merge(Statistic other);

    /** A new one of the same class. */
    abstract Statistic blank(Statistics owner);

    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ");
        measures().forEach((name, value) -> text.add(name + " " + rounded(value)));
        return text.toString();
    }

    private static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : String.valueOf(value);
        }
        boolean whole = value == Math.rint(value) || Math.abs(value) >= 1000;
        BigDecimal exact = new BigDecimal(whole ? Math.rint(value) : value);
        return (whole ? exact : exact.round(new MathContext(4)).stripTrailingZeros()).toPlainString();
    }
}
