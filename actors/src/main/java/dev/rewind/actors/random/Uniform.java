package dev.rewind.actors.random;

import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends doubles that are uniformly distributed between two bounds. */
public final class Uniform extends RandomSource {
    private final Parameter lowerBound =
            parameter("lowerBound", "0.0", Type.DOUBLE).withPort();
    private final Parameter upperBound =
            parameter("upperBound", "1.0", Type.DOUBLE).withPort();

    public Uniform() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        double lower = lowerBound.doubleValue();
        double upper = upperBound.doubleValue();
        if (lower > upper) {
            throw new ModelException("lowerBound, " + lower + ", is above upperBound, " + upper);
        }
        output.send(random.nextDouble() * (upper - lower) + lower);
    }
}
