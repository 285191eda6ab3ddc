package dev.rewind.actors.signals;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Counts a block of {@code inputCount} values into equal bins. Values outside them are dropped. */
public final class ComputeHistogram extends Actor {
    private final Parameter minimumValue = parameter("minimumValue", "0.0", Type.DOUBLE);
    private final Parameter maximumValue = parameter("maximumValue", "1.0", Type.DOUBLE);
    private final Parameter numberOfBins =
            parameter("numberOfBins", "10", Type.INT).positive();
    private final Parameter inputCount =
            parameter("inputCount", "10", Type.INT).nonNegative().withManualPort();
    private final Input input = input("input", Type.DOUBLE).rate(inputCount::intValue);
    private final Output output = output("output", Type.arrayOf(Type.INT)).rate(() -> 1);

    @Override
    public boolean ready() {
        inputCount.update();
        return super.ready();
    }

    @Override
    public void fire() {
        int[] counts = new int[Sizes.bounded("numberOfBins", numberOfBins.intValue())];
        double width = (maximumValue.doubleValue() - minimumValue.doubleValue()) / counts.length;
        for (int i = 0; i < inputCount.intValue(); i++) {
            double position = (input.take().doubleValue() - (minimumValue.doubleValue() + width / 2)) / width;
            long bin = Double.isNaN(position) ? -1 : Math.round(position);
            if (bin >= 0 && bin < counts.length) {
                counts[(int) bin]++;
            }
        }
        output.send(Token.array(Type.INT, counts.length, i -> Token.of(counts[i])));
    }
}
