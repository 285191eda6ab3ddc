package dev.rewind.math;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The discrete Fourier transform of a number of samples that is a power of two. */
public final class Fourier {
    private Fourier() {}

    /** The spectrum, unscaled and in natural order. */
    public static Complex[] forward(Complex[] samples) {
        return new FastFourierTransformer(DftNormalization.STANDARD).transform(samples, TransformType.FORWARD);
    }

    /** The samples that have this spectrum. */
    public static Complex[] inverse(Complex[] spectrum) {
        return new FastFourierTransformer(DftNormalization.STANDARD).transform(spectrum, TransformType.INVERSE);
    }
}
