package dev.rewind.actors.random;

import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A continuous signal of straight lines between normal draws that lie 1 / {@code bandwidth} apart. */
public final class BandlimitedNoise extends Gaussian {
    private final Parameter bandwidth =
            parameter("bandwidth", "10.0", Type.DOUBLE).positive();
    private long start;
    private long end;
    private double startValue;
    private double endValue;

    @Override
    public void initialize() {
        super.initialize();
        endValue = draw();
        nextKnot();
    }

    @Override
    protected void produce() {
        output.send(startValue + (endValue - startValue) * timeOf(now() - start) / timeOf(end - start));
        if (now() >= end) {
            nextKnot();
        }
    }

    private void nextKnot() {
        start = now();
        startValue = endValue;
        end = after(1 / bandwidth.doubleValue());
        if (end == start) {
            throw new ModelException("1 / bandwidth is below the time resolution; choose a finer timeResolution");
        }
        endValue = draw();
        fireAt(end);
    }
}
