package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the mean of the inputs since the last true {@code reset}. Ints divide as ints. */
public final class Average extends Actor {
    private final Input input = input("input");
    private final Input reset = input("reset", Type.BOOLEAN);
    private final Output output = output("output");
    private Token sum = Token.NIL;
    private int count;

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(Type.INT));
    }

    @Override
    public void initialize() {
        count = 0;
    }

    @Override
    public void fire() {
        if (reset.takeAnyTrue()) {
            count = 0;
        }
        if (input.hasToken()) {
            sum = count++ == 0 ? input.take() : sum.add(input.take());
            output.send(sum.divide(Token.of(count)));
        }
    }
}
