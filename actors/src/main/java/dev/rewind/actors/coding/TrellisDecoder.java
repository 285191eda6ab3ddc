package dev.rewind.actors.coding;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** A ViterbiDecoder whose input is one complex number in each firing, near the entry of {@code constellation} that the coded bits index, the first lowest. */
public final class TrellisDecoder extends ViterbiDecoder {

    public TrellisDecoder() {
        super("{1.0, i, -1.0, -i}", Type.COMPLEX);
        parameter("trellisDecoding", "true", Type.BOOLEAN);
    }

    @Override
    int inputRate() {
        return 1;
    }

    @Override
    Type inputType() {
        return Type.COMPLEX;
    }

    @Override
    double cost(Token received, int expected) {
        Complex gap =
                received.get(0).subtract(constellation.value().get(expected)).complexValue();
        return gap.getReal() * gap.getReal() + gap.getImaginary() * gap.getImaginary();
    }
}
