package dev.rewind.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The precision of a fixed-point number: whether it has a sign, its length in bits, and the exponent of its least
 * bit. Two precisions are equal if those are, whatever format they were written in.
 */
public final class Precision {
    /** {@code (integer.fraction)}; the integer bits include the sign. */
    public static final PrecisionFormat INTEGER_FRACTION = new IntegerFractionPrecisionFormat();
    /** {@code (length/integer)}. */
    public static final PrecisionFormat LENGTH_INTEGER = new LengthIntegerPrecisionFormat();
    /** Length, {@code e}, exponent. */
    public static final PrecisionFormat LENGTH_EXPONENT = new LengthExponentPrecisionFormat();
    /** {@code (msb:lsb)}. */
    public static final PrecisionFormat VHDL = new VHDLPrecisionFormat();
    /** {@code (length,integer)}, which does not show whether there is a sign. */
    public static final PrecisionFormat EXPRESSION_LANGUAGE = new ExpressionLanguagePrecisionFormat();

    private final int sign;
    private final int length;
    private final int exponent;
    private final PrecisionFormat format;

    /** Reads a precision in any of the formats. Throws {@link IllegalArgumentException} if it is in none. */
    public Precision(String text) {
        this(parse(text));
    }

    /** A signed precision. The integer bits include the sign. */
    public Precision(int length, int integerBits) {
        this(1, length, (long) integerBits - length, INTEGER_FRACTION);
    }

    /** A precision whose sign is 1 for signed and 0 for unsigned. */
    public Precision(int sign, int length, int exponent) {
        this(sign, length, exponent, INTEGER_FRACTION);
    }

    private Precision(Precision other) {
        this(other.sign, other.length, other.exponent, other.format);
    }

    private Precision(int sign, long length, long exponent, PrecisionFormat format) {
        if (sign != 0 && sign != 1) {
            throw new IllegalArgumentException("the sign of a precision is 0 or 1, not " + sign);
        }
        if (length < 1
                || length > Integer.MAX_VALUE
                || Math.abs(exponent) > Integer.MAX_VALUE
                || length + exponent > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no precision has " + length + " bits and the exponent " + exponent);
        }
        this.sign = sign;
        this.length = (int) length;
        this.exponent = (int) exponent;
        this.format = format;
    }

    private static Precision parse(String text) {
        for (PrecisionFormat format : List.of(INTEGER_FRACTION, LENGTH_INTEGER, LENGTH_EXPONENT, VHDL)) {
            Precision precision = format.parseString(text);
            if (precision != null) {
                return precision;
            }
        }
        throw new IllegalArgumentException("\"" + text + "\" is not a precision; write 3.5, 8/3, 8e-5 or 2:-5");
    }

    /** 1 if signed, 0 if not. */
    public int getSign() {
        return sign;
    }

    /** Whether there is a sign bit. */
    public boolean isSigned() {
        return sign == 1;
    }

    /** The length in bits. */
    public int getNumberOfBits() {
        return length;
    }

    /** The power of two that the least bit stands for. */
    public int getExponent() {
        return exponent;
    }

    /** The bits to the left of the point, with the sign. May be negative. */
    public int getIntegerBitLength() {
        return length + exponent;
    }

    /** The bits to the right of the point. May be negative. */
    public int getFractionBitLength() {
        return -exponent;
    }

    /** The step between neighbouring values. */
    public BigDecimal getEpsilon() {
        return exponent >= 0
                ? new BigDecimal(BigInteger.ONE.shiftLeft(exponent))
                : new BigDecimal(BigInteger.valueOf(5).pow(-exponent), -exponent);
    }

    /** The least value, in steps. */
    public BigInteger getMinimumUnscaledValue() {
        return isSigned() ? BigInteger.ONE.shiftLeft(length - 1).negate() : BigInteger.ZERO;
    }

    /** The greatest value, in steps. */
    public BigInteger getMaximumUnscaledValue() {
        return BigInteger.ONE.shiftLeft(length - sign).subtract(BigInteger.ONE);
    }

    /** The least value. */
    public BigDecimal findMinimum() {
        return new BigDecimal(getMinimumUnscaledValue()).multiply(getEpsilon());
    }

    /** The greatest value. */
    public BigDecimal findMaximum() {
        return new BigDecimal(getMaximumUnscaledValue()).multiply(getEpsilon());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Precision that
                && sign == that.sign
                && length == that.length
                && exponent == that.exponent;
    }

    @Override
    public int hashCode() {
        return (31 * length + exponent) * 2 + sign;
    }

    /** The precision in the format that it was read in. */
    @Override
    public String toString() {
        return toString(format);
    }

    /** The precision in a format. */
    public String toString(PrecisionFormat wanted) {
        return wanted.printPrecisionFormat(this);
    }

    /** A way to write a precision as two numbers. {@code U} or {@code S} may lead them, and brackets enclose them. */
    public abstract static class PrecisionFormat {
        private final Pattern pattern;

        private PrecisionFormat(String separator) {
            pattern = Pattern.compile(
                    "\\s*+([(\\[]?)\\s*+([USus]?)\\s*+(-?\\d+)" + separator + "(-?\\d+)\\s*+([)\\]]?)\\s*+");
        }

        /** The precision, or null if the text has another form. Impossible numbers are an illegal argument. */
        public final @Nullable Precision parseString(String text) {
            Matcher match = pattern.matcher(text);
            if (!match.matches() || !Set.of("", "()", "[]").contains(match.group(1) + match.group(5))) {
                return null;
            }
            int sign = match.group(2).equalsIgnoreCase("U") ? 0 : 1;
            return precision(sign, Integer.parseInt(match.group(3)), Integer.parseInt(match.group(4)));
        }

        /** The precision in this format, in parentheses. */
        public String printPrecisionFormat(Precision precision) {
            return (precision.isSigned() ? "(" : "(U") + numbers(precision) + ")";
        }

        abstract Precision precision(int sign, long first, long second);

        abstract String numbers(Precision precision);
    }

    /** The bits to the left and to the right of the point: {@code 3.5}. */
    public static final class IntegerFractionPrecisionFormat extends PrecisionFormat {
        /** The format. */
        public IntegerFractionPrecisionFormat() {
            super("\\.");
        }

        @Override
        Precision precision(int sign, long integer, long fraction) {
            return new Precision(sign, integer + fraction, -fraction, this);
        }

        @Override
        String numbers(Precision precision) {
            return precision.getIntegerBitLength() + "." + precision.getFractionBitLength();
        }
    }

    /** The length, and the bits to the left of the point: {@code 8/3} or {@code 8,3}. */
    public static class LengthIntegerPrecisionFormat extends PrecisionFormat {
        /** The format. */
        public LengthIntegerPrecisionFormat() {
            super("[/,]\\s*+");
        }

        @Override
        Precision precision(int sign, long length, long integer) {
            return new Precision(sign, length, integer - length, this);
        }

        @Override
        String numbers(Precision precision) {
            return precision.length + "/" + precision.getIntegerBitLength();
        }
    }

    /** As {@link LengthIntegerPrecisionFormat}, printed as the arguments of {@code fix}: {@code (8,3)}. */
    public static final class ExpressionLanguagePrecisionFormat extends LengthIntegerPrecisionFormat {
        /** The format. */
        public ExpressionLanguagePrecisionFormat() {}

        @Override
        public String printPrecisionFormat(Precision precision) {
            return "(" + precision.length + "," + precision.getIntegerBitLength() + ")";
        }
    }

    /** The length and the exponent: {@code 8e-5}. */
    public static final class LengthExponentPrecisionFormat extends PrecisionFormat {
        /** The format. */
        public LengthExponentPrecisionFormat() {
            super("e");
        }

        @Override
        Precision precision(int sign, long length, long exponent) {
            return new Precision(sign, length, exponent, this);
        }

        @Override
        String numbers(Precision precision) {
            return precision.length + "e" + precision.exponent;
        }
    }

    /** The places of the most and the least significant bit: {@code 2:-5}. The first must be the greater. */
    public static final class VHDLPrecisionFormat extends PrecisionFormat {
        /** The format. */
        public VHDLPrecisionFormat() {
            super("\\s*+:\\s*+");
        }

        @Override
        Precision precision(int sign, long most, long least) {
            if (most <= least) {
                throw new IllegalArgumentException(
                        "the most significant bit, " + most + ", must be above the least, " + least);
            }
            return new Precision(sign, most - least + 1, least, this);
        }

        @Override
        String numbers(Precision precision) {
            return (precision.getIntegerBitLength() - 1) + ":" + precision.exponent;
        }
    }
}
