package dev.rewind.actors.random;

import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the length of a vector of two normally distributed parts. */
public final class Rician extends RandomSource {

    private final Parameter xMean = parameter("xMean", "0.0", Type.DOUBLE);
    private final Parameter yMean = parameter("yMean", "0.0", Type.DOUBLE);
    private final Parameter standardDeviation = parameter("standardDeviation", "1.0", Type.DOUBLE);

    public Rician() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        double x = xMean.doubleValue() + standardDeviation.doubleValue() * random.nextGaussian();
        double y = yMean.doubleValue() + standardDeviation.doubleValue() * random.nextGaussian();
        output.send(Math.sqrt(x * x + y * y));
    }
}
