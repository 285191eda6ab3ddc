package dev.rewind.actors.filters;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.actors.internal.TokenHistory;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A finite impulse response filter that takes {@code decimation} tokens and sends {@code interpolation}, of any type that multiplies and adds. */
public class FIR extends Actor {
    final Parameter taps = parameter("taps", "{1.0}");
    final Parameter interpolation;
    final Parameter decimation = parameter("decimation", "1", Type.INT).positive();
    final Parameter decimationPhase =
            parameter("decimationPhase", "0", Type.INT).nonNegative();
    final Input input = input("input").rate(decimation::intValue);
    final Output output = output("output");
    final TokenHistory history = new TokenHistory();

    public FIR() {
        this("1");
    }

    FIR(String defaultInterpolation) {
        interpolation =
                parameter("interpolation", defaultInterpolation, Type.INT).positive();
        output.rate(interpolation::intValue);
    }
    /** The inputs that are kept beyond those that the taps reach. */
    int spareHistory() {
        return 0;
    }

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("taps", taps);
    }

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(taps.type().element()));
    }

    @Override
    public void initialize() {
        history.clear();
    }

    @Override
    public void fire() {
        filter(taps.value());
    }

    final void filter(Token weights) {
        int up = Sizes.bounded("interpolation", interpolation.intValue());
        int down = decimation.intValue();
        if (decimationPhase.intValue() >= down) {
            throw new ModelException("decimationPhase must be below decimation");
        }
        history.resize((weights.length() + up - 1) / up + down - 1 + spareHistory());
        for (int i = 0; i < down; i++) {
            history.add(input.take());
        }
        for (int i = 0; i < up; i++) {
            // The position in this block, after up - 1 zeros were put behind each input.
            long position = (i + 1L) * down - 1 - decimationPhase.intValue();
            Token sum = null;
            for (int k = (int) (position % up); k < weights.length(); k += up) {
                Token term = weights.get(k).multiply(history.get(down - 1 - (int) ((position - k) / up)));
                sum = sum == null ? term : sum.add(term);
            }
            output.send(
                    sum != null ? sum : weights.get(0).multiply(history.get(0)).zero());
        }
    }
}
