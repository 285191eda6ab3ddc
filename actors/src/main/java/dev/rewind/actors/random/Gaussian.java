package dev.rewind.actors.random;

import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends normally distributed doubles. */
public class Gaussian extends RandomSource {
    private final Parameter mean = parameter("mean", "0.0", Type.DOUBLE).withPort();
    private final Parameter standardDeviation =
            parameter("standardDeviation", "1.0", Type.DOUBLE).withPort();

    public Gaussian() {
        super(Type.DOUBLE);
    }

    final double draw() {
        return random.nextGaussian() * standardDeviation.doubleValue() + mean.doubleValue();
    }

    @Override
    protected void produce() {
        output.send(draw());
    }
}
