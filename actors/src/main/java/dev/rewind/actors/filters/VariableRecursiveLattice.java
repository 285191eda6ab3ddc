package dev.rewind.actors.filters;

import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A RecursiveLattice that takes new coefficients for every {@code blockSize} inputs. */
public final class VariableRecursiveLattice extends RecursiveLattice {

    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Input newCoefficients =
            input("newCoefficients", Type.arrayOf(Type.DOUBLE)).rate(1);

    public VariableRecursiveLattice() {
        input.rate(blockSize::intValue);
        output.rate(blockSize::intValue);
    }

    @Override
    public void fire() {
        filter(newCoefficients.take(), blockSize.intValue());
    }
}
