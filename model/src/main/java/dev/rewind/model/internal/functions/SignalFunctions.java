package dev.rewind.model.internal.functions;

import dev.rewind.math.DoubleArrayMath;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** The standard functions of signals and samples. */
final class SignalFunctions {
    private SignalFunctions() {}

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "convolve" -> Builtin.of(2, a -> convolve(a[0], a[1]));
            case "unwrap" -> Builtin.of(1, a -> unwrap(a[0].doubleValues()));
            case "generatePolynomialCurve" ->
                Builtin.of(4, a -> {
                    PolynomialFunction curve = new PolynomialFunction(a[0].doubleValues());
                    return Token.array(
                            Type.DOUBLE,
                            a[3].intValue(),
                            i -> Token.of(curve.value(a[1].doubleValue() + i * a[2].doubleValue())));
                });
            case "generateRaisedCosinePulse" ->
                Builtin.of(
                        3,
                        a -> Token.array(
                                Type.DOUBLE,
                                a[2].intValue(),
                                i -> Token.of(raisedCosine(
                                        a[0].doubleValue(), (i - (a[2].intValue() - 1) / 2.0) / a[1].doubleValue()))));
            case "dotProduct" ->
                Builtin.of(2, a -> Token.of(DoubleArrayMath.dotProduct(a[0].doubleValues(), a[1].doubleValues())));
            case "normalize" -> Builtin.of(1, a -> Token.array(DoubleArrayMath.normalize(a[0].doubleValues())));
            case "l2norm" -> statistic(DoubleArrayMath::l2norm);
            case "sumOfSquares" -> statistic(DoubleArrayMath::sumOfSquares);
            case "mean" -> statistic(StatUtils::mean);
            case "geometricMean" -> statistic(StatUtils::geometricMean);
            case "variance" -> statistic(StatUtils::populationVariance);
            case "standardDeviation" -> statistic(values -> Math.sqrt(StatUtils.populationVariance(values)));
            case "downsample" ->
                new Builtin(2, 3, a -> downsample(a[0], a[1].intValue(), a.length == 3 ? a[2].intValue() : 0));
            case "upsample" ->
                Builtin.of(
                        2,
                        a -> Token.array(
                                Type.NIL,
                                Math.multiplyExact(a[0].length(), a[1].intValue()),
                                i -> i % a[1].intValue() == 0
                                        ? a[0].get(i / a[1].intValue())
                                        : a[0].get(0).zero()));
            case "generateRectangularWindow" -> window(x -> 1);
            case "generateBartlettWindow" -> window(x -> 1 - Math.abs(2 * x - 1));
            case "generateHanningWindow" -> window(x -> 0.5 - 0.5 * cosine(x));
            case "generateHammingWindow" -> window(x -> 0.54 - 0.46 * cosine(x));
            case "generateBlackmanWindow" -> window(x -> 0.42 - 0.5 * cosine(x) + 0.08 * cosine(2 * x));
            case "generateBlackmanHarrisWindow" ->
                window(x -> 0.35875 - 0.48829 * cosine(x) + 0.14128 * cosine(2 * x) - 0.01168 * cosine(3 * x));
            default -> Spectra.named(name);
        };
    }

    private static Token convolve(Token a, Token b) {
        if (a.type().element().or(b.type().element()).kind() != Type.Kind.COMPLEX) {
            return Token.array(MathArrays.convolve(a.doubleValues(), b.doubleValues()));
        }
        return Token.array(Type.COMPLEX, a.length() + b.length() - 1, n -> {
            Token sum = Type.COMPLEX.zero();
            for (int k = Math.max(0, n - b.length() + 1); k <= Math.min(n, a.length() - 1); k++) {
                sum = sum.add(a.get(k).multiply(b.get(n - k)));
            }
            return sum;
        });
    }

    private static Token unwrap(double[] angles) {
        for (int i = 1; i < angles.length; i++) {
            angles[i] = MathUtils.normalizeAngle(angles[i], angles[i - 1]);
        }
        return Token.array(angles);
    }

    /** The pulse at a time that is counted in zero crossings. Where the denominator vanishes, its limit. */
    private static double raisedCosine(double excess, double time) {
        double sinc = time == 0 ? 1 : StrictMath.sin(Math.PI * time) / (Math.PI * time);
        double denominator = 1 - 4 * excess * excess * time * time;
        return sinc * (Math.abs(denominator) < 1e-9 ? Math.PI / 4 : cosine(excess * time / 2) / denominator);
    }

    private static double cosine(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }

    private static Builtin window(DoubleUnaryOperator shape) {
        return Builtin.of(
                1,
                a -> Token.array(
                        Type.DOUBLE,
                        a[0].intValue(),
                        i -> Token.of(shape.applyAsDouble(a[0].intValue() == 1 ? 0.5 : i / (a[0].intValue() - 1.0)))));
    }

    private static Builtin statistic(ToDoubleFunction<double[]> function) {
        return Builtin.of(1, a -> Token.of(function.applyAsDouble(a[0].doubleValues())));
    }

    private static Token downsample(Token array, int factor, int start) {
        return Token.array(
                array.type().element(),
                (array.length() - start + factor - 1) / factor,
                i -> array.get(start + i * factor));
    }
}
