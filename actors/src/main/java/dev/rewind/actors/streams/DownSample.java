package dev.rewind.actors.streams;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Takes {@code factor} tokens and sends one: the newest for {@code phase} 0, the one before for 1, and so on. */
public final class DownSample extends Actor {
    private final Parameter factor = parameter("factor", "2", Type.INT).positive();
    private final Parameter phase = parameter("phase", "0", Type.INT).nonNegative();
    private final Input input = input("input").rate(factor::intValue);
    private final Output output = output("output").rate(() -> 1);

    @Override
    public void fire() {
        if (phase.intValue() >= factor.intValue()) {
            throw new ModelException("phase must be below factor");
        }
        for (int age = factor.intValue() - 1; age >= 0; age--) {
            Token token = input.take();
            if (age == phase.intValue()) {
                output.send(token);
            }
        }
    }
}
