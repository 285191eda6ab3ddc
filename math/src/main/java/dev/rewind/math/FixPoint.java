package dev.rewind.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A fixed-point number: a whole number of its precision's steps. Sums and products grow so as to be exact. */
public record FixPoint(BigInteger unscaled, Precision precision) {
    /** A number of steps, which must fit the precision. */
    public FixPoint {
        if (!unscaled.equals(saturate(unscaled, precision))) {
            throw new IllegalArgumentException(unscaled + " steps do not fit the precision " + precision);
        }
    }

    /** The nearest value of a precision. A tie goes to the even step, and a value out of range to the nearer end. */
    public static FixPoint of(BigDecimal value, Precision precision) {
        BigInteger steps =
                value.divide(precision.getEpsilon(), 0, RoundingMode.HALF_EVEN).toBigInteger();
        return new FixPoint(saturate(steps, precision), precision);
    }

    /** The exact value. */
    public BigDecimal value() {
        return new BigDecimal(unscaled).multiply(precision.getEpsilon());
    }

    /** The sum, with one more integer bit than the operands need. */
    public FixPoint add(FixPoint other) {
        return of(value().add(other.value()), covering(other, precision.getSign() | other.precision.getSign(), 1));
    }

    /** The difference, signed and with one more integer bit than the operands need. */
    public FixPoint subtract(FixPoint other) {
        return of(value().subtract(other.value()), covering(other, 1, 1));
    }

    /** The product, with the bits of both operands. */
    public FixPoint multiply(FixPoint other) {
        Precision that = other.precision;
        return new FixPoint(
                unscaled.multiply(other.unscaled),
                new Precision(
                        precision.getSign() | that.getSign(),
                        precision.getNumberOfBits() + that.getNumberOfBits(),
                        precision.getExponent() + that.getExponent()));
    }

    /** The quotient, rounded to a precision that holds both operands. */
    public FixPoint divide(FixPoint other) {
        Precision result = covering(other, precision.getSign() | other.precision.getSign(), 0);
        BigDecimal steps = value().divide(other.value().multiply(result.getEpsilon()), 0, RoundingMode.HALF_EVEN);
        return new FixPoint(saturate(steps.toBigInteger(), result), result);
    }

    private Precision covering(FixPoint other, int sign, int extraBits) {
        int exponent = Math.min(precision.getExponent(), other.precision.getExponent());
        int magnitude = Math.max(
                precision.getIntegerBitLength() - precision.getSign(),
                other.precision.getIntegerBitLength() - other.precision.getSign());
        return new Precision(sign, magnitude + sign + extraBits - exponent, exponent);
    }

    private static BigInteger saturate(BigInteger steps, Precision precision) {
        return steps.max(precision.getMinimumUnscaledValue()).min(precision.getMaximumUnscaledValue());
    }
}
