package dev.rewind.actors.streams;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends {@code factor} tokens for each input: the input at position {@code phase}, and its zero elsewhere. */
public final class UpSample extends Actor {

    private final Parameter factor = parameter("factor", "2", Type.INT).positive();
    private final Parameter phase = parameter("phase", "factor - 1", Type.INT).nonNegative();
    private final Input input = input("input").rate(1);
    private final Output output = output("output").rate(factor::intValue);

    @Override
    public void fire() {
        if (phase.intValue() >= factor.intValue()) {
            throw new ModelException("phase must be below factor");
        }
        Token token = input.take();
        for (int i = 0; i < Sizes.bounded("factor", factor.intValue()); i++) {
            output.send(i == phase.intValue() ? token : token.zero());
        }
    }
}
