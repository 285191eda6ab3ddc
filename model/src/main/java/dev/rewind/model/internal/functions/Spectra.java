package dev.rewind.model.internal.functions;

import dev.rewind.math.Fourier;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The standard functions that go between time and frequency. */
final class Spectra {
    private static final int MAX_ORDER = 22;

    /** A cosine transform's third argument is one of these, by number. */
    private enum Scaling {
        NORMALIZED,
        PLAIN,
        ORTHONORMAL;

        double forward(int k, int length) {
            double first = k == 0 && this != PLAIN ? Math.sqrt(0.5) : 1;
            return this == ORTHONORMAL ? first * Math.sqrt(2.0 / length) : first;
        }

        double inverse(int k, int length) {
            return forward(k, length) * (this == NORMALIZED ? 2.0 / length : 1);
        }
    }

    private Spectra() {}

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "FFT", "FFTComplexOut" -> fourier(Fourier::forward);
            case "IFFT", "IFFTComplexOut" -> fourier(Fourier::inverse);
            case "DCT" -> new Builtin(1, 3, Spectra::cosine);
            case "IDCT" -> new Builtin(1, 3, Spectra::inverseCosine);
            case "poleZeroToFrequency" ->
                Builtin.of(4, a -> response(a[0], a[1], a[2].complexValue(), a[3].intValue()));
            case "nextPowerOfTwo" -> Builtin.mapped(1, a -> Token.of(1 << order(a[0].doubleValue())));
            case "order" -> Builtin.mapped(1, a -> Token.of(order(a[0].doubleValue())));
            default -> null;
        };
    }

    private static int order(double length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max((int) Math.ceil(length), 1) - 1);
    }

    /** The power of two that the samples are cut or padded to. */
    private static int length(Token[] arguments) {
        int order = arguments.length > 1 ? arguments[1].intValue() : order(arguments[0].length());
        if (order < 0 || order > MAX_ORDER) {
            throw new ModelException("the order of a transform is from 0 to " + MAX_ORDER + ", not " + order);
        }
        return 1 << order;
    }

    private static Builtin fourier(UnaryOperator<Complex[]> function) {
        return new Builtin(1, 2, a -> {
            Complex[] samples = new Complex[length(a)];
            Arrays.setAll(samples, i -> i < a[0].length() ? a[0].get(i).complexValue() : Complex.ZERO);
            Complex[] result = function.apply(samples);
            return Token.array(Type.COMPLEX, result.length, i -> Token.of(result[i]));
        });
    }

    private static Scaling scaling(Token[] arguments) {
        int number = arguments.length > 2 ? arguments[2].intValue() : 0;
        if (number < 0 || number > 2) {
            throw new ModelException(
                    "the type of a cosine transform is 0 (normalized), 1 (plain) or 2 (orthonormal), not " + number);
        }
        return Scaling.values()[number];
    }

    /** Commons Math has only the DCT-I. The DCT-II is a Fourier transform of the even samples, then the odd in reverse. */
    private static Token cosine(Token[] arguments) {
        int length = length(arguments);
        Scaling scaling = scaling(arguments);
        double[] samples = Arrays.copyOf(arguments[0].doubleValues(), length);
        Complex[] folded = new Complex[length];
        for (int n = 0; n < length; n++) {
            folded[fold(n, length)] = new Complex(samples[n]);
        }
        Complex[] spectrum = Fourier.forward(folded);
        return Token.array(
                Type.DOUBLE,
                length,
                k -> Token.of(scaling.forward(k, length)
                        * spectrum[k].multiply(shift(k, length)).getReal()));
    }

    private static Token inverseCosine(Token[] arguments) {
        int length = length(arguments);
        Scaling scaling = scaling(arguments);
        double[] given = Arrays.copyOf(arguments[0].doubleValues(), length);
        Complex[] shifted = new Complex[length];
        Arrays.setAll(shifted, k -> shift(k, length).multiply(given[k] * scaling.inverse(k, length)));
        Complex[] folded = Fourier.forward(shifted);
        return Token.array(Type.DOUBLE, length, n -> Token.of(folded[fold(n, length)].getReal()));
    }

    private static int fold(int n, int length) {
        return n % 2 == 0 ? n / 2 : length - 1 - n / 2;
    }

    private static Complex shift(int k, int length) {
        return onCircle(-Math.PI * k / (2 * length));
    }

    private static Complex onCircle(double angle) {
        return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** At evenly spaced frequencies, from -pi up to but without pi. */
    private static Token response(Token poles, Token zeros, Complex gain, int steps) {
        return Token.array(Type.COMPLEX, steps, step -> {
            Complex z = onCircle(Math.PI * (2.0 * step / steps - 1));
            return Token.of(gain.multiply(distances(z, zeros)).divide(distances(z, poles)));
        });
    }

    private static Complex distances(Complex z, Token roots) {
        Complex product = Complex.ONE;
        for (int i = 0; i < roots.length(); i++) {
            product = product.multiply(z.subtract(roots.get(i).complexValue()));
        }
        return product;
    }
}
