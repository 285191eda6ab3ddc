package dev.rewind.actors.random;

import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends doubles from {@code min} to {@code max}, whose density rises in a straight line to {@code mode} and then falls. */
public final class Triangular extends RandomSource {

    private final Parameter min = parameter("min", "0.0", Type.DOUBLE).withPort();
    private final Parameter max = parameter("max", "1.0", Type.DOUBLE).withPort();
    private final Parameter mode = parameter("mode", "0.5", Type.DOUBLE).withPort();

    public Triangular() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        double low = min.doubleValue();
        double high = max.doubleValue();
        double peak = mode.doubleValue();
        if (peak < low || peak > high) {
            throw new ModelException("mode, " + peak + ", must lie between min, " + low + ", and max, " + high);
        }
        double u = random.nextDouble();
        double width = high - low;
        output.send(
                u <= (peak - low) / width
                        ? low + Math.sqrt(u * width * (peak - low))
                        : high - Math.sqrt((1 - u) * width * (high - peak)));
    }
}
