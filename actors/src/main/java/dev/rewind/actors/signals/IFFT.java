package dev.rewind.actors.signals;

import dev.rewind.math.Fourier;
import org.apache.commons.math3.complex.Complex;

/** The inverse discrete Fourier transform of each block of 2^{@code order} tokens. */
public final class IFFT extends FourierTransform {
    @Override
    Complex[] transform(Complex[] block) {
        return Fourier.inverse(block);
    }
}
