package dev.rewind.model.internal.functions;

import static dev.rewind.model.internal.functions.Builtin.mapped;

import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import java.math.BigDecimal;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The standard functions of numbers, strings and types. Strict math gives the same bits on every JVM and thread. */
final class ScalarFunctions {
    private static final int MAX_FIXED_BITS = 4096;

    private ScalarFunctions() {}

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "sin" -> analytic(StrictMath::sin, Complex::sin);
            case "cos" -> analytic(StrictMath::cos, Complex::cos);
            case "tan" -> analytic(StrictMath::tan, Complex::tan);
            case "asin" -> analytic(StrictMath::asin, Complex::asin);
            case "acos" -> analytic(StrictMath::acos, Complex::acos);
            case "atan" -> analytic(StrictMath::atan, Complex::atan);
            case "sinh" -> analytic(StrictMath::sinh, Complex::sinh);
            case "cosh" -> analytic(StrictMath::cosh, Complex::cosh);
            case "tanh" -> analytic(StrictMath::tanh, Complex::tanh);
            case "asinh" ->
                analytic(
                        FastMath::asinh, z -> z.add(z.multiply(z).add(1).sqrt()).log());
            case "acosh" ->
                analytic(
                        FastMath::acosh,
                        z -> z.add(z.add(1).sqrt().multiply(z.subtract(1).sqrt()))
                                .log());
            case "atanh" ->
                analytic(
                        FastMath::atanh,
                        z -> z.add(1).divide(Complex.ONE.subtract(z)).log().divide(2));
            case "cot" -> analytic(x -> 1 / StrictMath.tan(x), z -> z.tan().reciprocal());
            case "sec" -> analytic(x -> 1 / StrictMath.cos(x), z -> z.cos().reciprocal());
            case "csc" -> analytic(x -> 1 / StrictMath.sin(x), z -> z.sin().reciprocal());
            case "coth" -> analytic(x -> 1 / StrictMath.tanh(x), z -> z.tanh().reciprocal());
            case "sech" -> analytic(x -> 1 / StrictMath.cosh(x), z -> z.cosh().reciprocal());
            case "csch" -> analytic(x -> 1 / StrictMath.sinh(x), z -> z.sinh().reciprocal());
            case "reciprocal" -> analytic(x -> 1 / x, Complex::reciprocal);
            case "expm1" -> real(StrictMath::expm1);
            case "log1p" -> real(StrictMath::log1p);
            case "exp" -> analytic(StrictMath::exp, ScalarFunctions::exp);
            case "log" -> analytic(StrictMath::log, Complex::log);
            case "sqrt" -> analytic(Math::sqrt, Complex::sqrt);
            case "log10" -> real(StrictMath::log10);
            case "log2" -> real(x -> StrictMath.log(x) / StrictMath.log(2));
            case "cbrt" -> real(StrictMath::cbrt);
            case "floor" -> real(Math::floor);
            case "ceil" -> real(Math::ceil);
            case "rint" -> real(Math::rint);
            case "signum" -> real(Math::signum);
            case "toDegrees" -> real(Math::toDegrees);
            case "toRadians" -> real(Math::toRadians);
            case "sinc" -> real(x -> x == 0 ? 1 : StrictMath.sin(x) / x);
            case "decibel", "toDecibels", "db" -> real(x -> 20 * StrictMath.log10(x));
            case "atan2" -> real2(StrictMath::atan2);
            case "hypot" -> real2(StrictMath::hypot);
            case "remainder", "IEEEremainder" -> real2(StrictMath::IEEEremainder);
            case "pow" ->
                mapped(
                        2,
                        a -> isComplex(a[0]) || isComplex(a[1])
                                ? Token.of(a[0].complexValue().pow(a[1].complexValue()))
                                : Token.of(StrictMath.pow(a[0].doubleValue(), a[1].doubleValue())));
            case "abs", "magnitude" -> mapped(1, a -> a[0].abs());
            case "real" -> mapped(1, a -> Token.of(a[0].complexValue().getReal()));
            case "imag" -> mapped(1, a -> Token.of(a[0].complexValue().getImaginary()));
            case "angle" -> mapped(1, a -> Token.of(a[0].complexValue().getArgument()));
            case "magnitudeSquared" -> mapped(1, a -> a[0].abs().multiply(a[0].abs()));
            case "conjugate" -> mapped(1, a -> Token.of(a[0].complexValue().conjugate()));
            case "polarToComplex" ->
                mapped(2, a -> Token.of(exp(new Complex(0, a[1].doubleValue())).multiply(a[0].doubleValue())));
            case "round" -> mapped(1, a -> Token.of(Math.round(a[0].doubleValue())));
            case "roundToInt" -> mapped(1, a -> Token.of((int) Math.round(a[0].doubleValue())));
            case "sgn" -> mapped(1, a -> Token.of(a[0].doubleValue() < 0 ? -1 : 1));
            case "isNaN" -> mapped(1, a -> Token.of(a[0].complexValue().isNaN()));
            case "isInfinite" -> mapped(1, a -> Token.of(a[0].complexValue().isInfinite()));
            case "compare" -> mapped(2, a -> Token.of(a[0].isLessThan(a[1]) ? -1 : a[0].isEqualTo(a[1]) ? 0 : 1));
            case "close" -> Builtin.of(2, a -> Token.of(a[0].isCloseTo(a[1], 1e-9)));
            case "within", "neighborhood" -> Builtin.of(3, a -> Token.of(a[0].isCloseTo(a[1], a[2].doubleValue())));
            case "fix" -> mapped(3, a -> Token.of(fix(a)));
            case "quantize" -> mapped(3, a -> Token.of(fix(a).value().doubleValue()));
            case "cast" -> Builtin.of(2, a -> a[0].type().convert(a[1]));
            case "arrayType" ->
                new Builtin(
                        1,
                        2,
                        a -> Type.arrayOf(a[0].type(), a.length == 1 ? -1 : a[1].intValue())
                                .zero());
            case "fixedpoint" -> Builtin.of(2, a -> Token.of(fix(new Token[] {Token.of(0), a[0], a[1]})));
            case "parseInt" -> new Builtin(1, 2, a -> Token.of(Integer.parseInt(a[0].stringValue(), radix(a))));
            case "parseLong" -> new Builtin(1, 2, a -> Token.of(Long.parseLong(a[0].stringValue(), radix(a))));
            case "parseDouble" -> mapped(1, a -> Token.of(Double.parseDouble(a[0].stringValue())));
            case "toString" ->
                new Builtin(
                        1,
                        2,
                        a -> Token.of(a.length == 1 ? a[0].toString() : Long.toString(a[0].longValue(), radix(a))));
            case "toBinaryString" -> unsigned(2);
            case "toOctalString" -> unsigned(8);
            case "toHexString" -> unsigned(16);
            default -> null;
        };
    }

    private static Builtin real(DoubleUnaryOperator function) {
        return mapped(1, a -> Token.of(function.applyAsDouble(a[0].doubleValue())));
    }

    private static Builtin real2(DoubleBinaryOperator function) {
        return mapped(2, a -> Token.of(function.applyAsDouble(a[0].doubleValue(), a[1].doubleValue())));
    }

    private static Builtin analytic(DoubleUnaryOperator real, UnaryOperator<Complex> complex) {
        return mapped(
                1,
                a -> isComplex(a[0])
                        ? Token.of(complex.apply(a[0].complexValue()))
                        : Token.of(real.applyAsDouble(a[0].doubleValue())));
    }

    private static Builtin unsigned(int radix) {
        return mapped(
                1,
                a -> Token.of(
                        a[0].type().kind() == Kind.LONG
                                ? Long.toUnsignedString(a[0].longValue(), radix)
                                : Integer.toUnsignedString(a[0].intValue(), radix)));
    }

    private static int radix(Token[] arguments) {
        return arguments.length == 1 ? 10 : arguments[1].intValue();
    }

    private static boolean isComplex(Token token) {
        return token.type().kind() == Kind.COMPLEX;
    }

    /** Complex parts print in full, and Commons Math's sine differs from Java's in the last bit. */
    private static Complex exp(Complex z) {
        double size = StrictMath.exp(z.getReal());
        return new Complex(size * StrictMath.cos(z.getImaginary()), size * StrictMath.sin(z.getImaginary()));
    }

    private static FixPoint fix(Token[] arguments) {
        int length = arguments[1].intValue();
        int integerBits = arguments[2].intValue();
        if (length > MAX_FIXED_BITS || Math.abs((long) integerBits) > MAX_FIXED_BITS) {
            throw new ModelException("a fixed-point number has at most " + MAX_FIXED_BITS + " bits");
        }
        BigDecimal value = arguments[0].type().kind() == Kind.FIXED_POINT
                ? arguments[0].fixValue().value()
                : new BigDecimal(arguments[0].doubleValue());
        return FixPoint.of(value, new Precision(length, integerBits));
    }
}
