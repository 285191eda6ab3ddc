package dev.rewind.actors.signals;

import dev.rewind.math.Fourier;
import org.apache.commons.math3.complex.Complex;

/** The discrete Fourier transform of each block of 2^{@code order} tokens, unscaled and in natural order. */
public final class FFT extends FourierTransform {
    @Override
    Complex[] transform(Complex[] block) {
        return Fourier.forward(block);
    }
}
