package dev.rewind.actors.conversions;

import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** Sends a number in fixed point of {@code precision}: all bits, and the integer bits with the sign. {@code rounding} and {@code overflow} say what becomes of one that does not fit. */
public class DoubleToFix extends Actor {

    private static final int MOST_BITS = 4096;
    private final Input input;
    private final Output output = output("output");
    private final Parameter precision = parameter("precision", "[16, 2]");
    private final Parameter rounding = textParameter("rounding", "nearest")
            .oneOf(
                    "ceiling",
                    "floor",
                    "truncate",
                    "up",
                    "down",
                    "half_ceiling",
                    "nearest",
                    "round",
                    "general",
                    "half_floor",
                    "half_up",
                    "half_down",
                    "half_even",
                    "convergent");
    private final Parameter overflow = textParameter("overflow", "saturate")
            .oneOf(
                    "saturate",
                    "clip",
                    "modulo",
                    "wrap",
                    "to_zero",
                    "overflow_to_zero",
                    "trap",
                    "throw",
                    "grow",
                    "minimize",
                    "shrink");

    public DoubleToFix() {
        this(Type.DOUBLE);
    }

    DoubleToFix(Type from) {
        input = input("input", from).rate(1);
    }

    private Precision precision() {
        Token bits = precision.value();
        if (bits.length() != 2
                || bits.get(0).intValue() < 1
                || bits.get(0).intValue() > MOST_BITS
                || Math.abs(bits.get(1).intValue()) > MOST_BITS) {
            throw new ModelException(
                    "precision is [all bits, integer bits], with 1 to " + MOST_BITS + " bits, but is " + bits);
        }
        return new Precision(bits.get(0).intValue(), bits.get(1).intValue());
    }

    private boolean grows() {
        return List.of("grow", "minimize", "shrink").contains(overflow.stringValue());
    }

    @Override
    public void inferTypes() {
        output.atLeast(
                grows()
                        ? Type.FIXED_POINT
                        : Token.of(new FixPoint(BigInteger.ZERO, precision())).type());
    }

    @Override
    public void fire() {
        Token token = input.take();
        boolean fixed = token.type().kind() == Type.Kind.FIXED_POINT;
        if (!fixed && !Double.isFinite(token.doubleValue())) {
            throw new ModelException(token + " has no fixed-point form");
        }
        BigDecimal value = fixed ? token.fixValue().value() : new BigDecimal(token.doubleValue());
        Precision wanted = precision();
        output.send(Token.of(fitted(
                value.divide(wanted.getEpsilon(), 0, mode(value.signum() < 0)).toBigInteger(), wanted)));
    }

    private RoundingMode mode(boolean negative) {
        return switch (rounding.stringValue()) {
            case "ceiling" -> RoundingMode.CEILING;
            case "floor", "truncate" -> RoundingMode.FLOOR;
            case "up" -> RoundingMode.UP;
            case "down" -> RoundingMode.DOWN;
            case "half_floor" -> negative ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
            case "half_up" -> RoundingMode.HALF_UP;
            case "half_down" -> RoundingMode.HALF_DOWN;
            case "half_even", "convergent" -> RoundingMode.HALF_EVEN;
            default -> negative ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
        };
    }

    private FixPoint fitted(BigInteger steps, Precision wanted) {
        BigInteger least = wanted.getMinimumUnscaledValue();
        BigInteger clipped = steps.max(least).min(wanted.getMaximumUnscaledValue());
        if (clipped.equals(steps)) {
            return new FixPoint(steps, wanted);
        }
        return switch (overflow.stringValue()) {
            case "saturate", "clip" -> new FixPoint(clipped, wanted);
            case "modulo", "wrap" ->
                new FixPoint(
                        steps.subtract(least)
                                .mod(BigInteger.ONE.shiftLeft(wanted.getNumberOfBits()))
                                .add(least),
                        wanted);
            case "to_zero", "overflow_to_zero" -> new FixPoint(BigInteger.ZERO, wanted);
            case "trap", "throw" -> throw new ModelException("its input overflows the precision " + precision.value());
            default -> new FixPoint(steps, new Precision(1, steps.bitLength() + 1, wanted.getExponent()));
        };
    }
}
