package dev.rewind.actors.sinks;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Records each input against the centre of the bin that it falls in. */
public final class HistogramPlotter extends Plotter {
    private final Parameter binWidth = parameter("binWidth", "1.0", Type.DOUBLE).positive();
    private final Parameter binOffset = parameter("binOffset", "0.5", Type.DOUBLE);

    public HistogramPlotter() {
        super("input");
    }

    @Override
    double position(int channel) {
        double bin = Math.floor(
                (requireNonNull(input.peek(channel)).doubleValue() - binOffset.doubleValue()) / binWidth.doubleValue()
                        + 0.5);
        return bin * binWidth.doubleValue() + binOffset.doubleValue();
    }
}
