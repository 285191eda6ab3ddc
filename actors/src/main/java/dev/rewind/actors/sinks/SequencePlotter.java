package dev.rewind.actors.sinks;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Records its inputs against a position that starts at {@code xInit} and grows by {@code xUnit} at each firing. */
public final class SequencePlotter extends Plotter {
    private final Parameter xInit = parameter("xInit", "0.0", Type.DOUBLE);
    private final Parameter xUnit = parameter("xUnit", "1.0", Type.DOUBLE);
    private long firings;

    public SequencePlotter() {
        super("input");
    }

    @Override
    public void initialize() {
        firings = 0;
    }

    @Override
    double position(int channel) {
        return xInit.doubleValue() + xUnit.doubleValue() * (double) firings;
    }

    @Override
    public void commit() {
        firings++;
    }
}
