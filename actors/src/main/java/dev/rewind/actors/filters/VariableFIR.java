package dev.rewind.actors.filters;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** An FIR filter that takes new taps for every {@code blockSize} of its firings. */
public final class VariableFIR extends FIR {
    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Input newTaps = input("newTaps").rate(1);

    public VariableFIR() {
        input.rate(
                () -> Sizes.bounded("decimation times blockSize", (long) decimation.intValue() * blockSize.intValue()));
        output.rate(() ->
                Sizes.bounded("interpolation times blockSize", (long) interpolation.intValue() * blockSize.intValue()));
    }

    /** The parameter {@code taps} is not used. */
    @Override
    public void prepare() {}

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(newTaps.type().element()));
    }

    @Override
    public void fire() {
        Token weights = newTaps.take();
        if (weights.length() == 0) {
            throw new ModelException("the array on newTaps is empty");
        }
        for (int i = 0; i < blockSize.intValue(); i++) {
            filter(weights);
        }
    }
}
