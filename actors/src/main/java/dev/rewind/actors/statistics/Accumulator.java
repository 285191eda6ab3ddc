package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends {@code init} plus all inputs since the last true {@code reset}, kept within the bounds that are given. */
public final class Accumulator extends Actor {
    private final Input input = input("input").multiport();
    private final Input reset = input("reset", Type.BOOLEAN).multiport();
    private final Output output = output("output");
    private final Parameter init = parameter("init", "0");
    private final Parameter lowerBound = parameter("lowerBound", "");
    private final Parameter upperBound = parameter("upperBound", "");
    private Token sum = Token.NIL;

    @Override
    public void inferTypes() {
        lowerBound.atLeast(init.type());
        upperBound.atLeast(init.type());
        output.atLeast(init.type().plus(input.type()).plus(lowerBound.type()).plus(upperBound.type()));
    }

    @Override
    public void initialize() {
        sum = output.type().convert(init.value());
    }

    @Override
    public void fire() {
        if (reset.takeAnyTrue()) {
            initialize();
        }
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                sum = sum.add(input.take(channel));
            }
        }
        if (lowerBound.hasValue() && sum.isLessThan(lowerBound.value())) {
            sum = lowerBound.value();
        }
        if (upperBound.hasValue() && upperBound.value().isLessThan(sum)) {
            sum = upperBound.value();
        }
        output.send(sum);
    }
}
