package dev.rewind.actors.filters;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** An FIR filter whose taps start as {@code initialTaps}, and follow the least-mean-square rule. {@code error} comes {@code errorDelay} firings after the output that it is about. */
public final class LMSAdaptive extends FIR {

    private final Input error = input("error").rate(1);
    private final Output tapValues = output("tapValues").rate(() -> 1);
    private final Parameter initialTaps = parameter("initialTaps", "{1.0, 0.0, 0.0, 0.0}");
    private final Parameter stepSize = parameter("stepSize", "0.01");
    private final Parameter errorDelay = parameter("errorDelay", "1", Type.INT).nonNegative();
    private Token weights = Token.NIL;

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("initialTaps", initialTaps);
    }

    @Override
    public void inferTypes() {
        Type type = input.type()
                .plus(initialTaps.type().element())
                .plus(stepSize.type())
                .plus(error.type());
        output.atLeast(type);
        tapValues.atLeast(Type.arrayOf(type));
    }

    @Override
    public void initialize() {
        super.initialize();
        weights = initialTaps.value();
    }

    @Override
    int spareHistory() {
        return Sizes.bounded("errorDelay times decimation", (long) errorDelay.intValue() * decimation.intValue());
    }

    @Override
    public void fire() {
        Token step = error.take().multiply(stepSize.value());
        Token old = weights;
        int first = spareHistory() + decimationPhase.intValue() - 1;
        if (!history.isEmpty()) {
            weights = Token.array(
                    Type.NIL,
                    old.length(),
                    i -> first + i < 0 ? old.get(i) : old.get(i).add(step.multiply(history.get(first + i))));
        }
        tapValues.send(weights);
        filter(weights);
    }
}
