package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Treats each input as in force until the next, and sends the integral of that signal divided by the current time. */
public final class AverageOverTime extends Actor {
    private final Input input = input("input");
    private final Output output = output("output");
    private @Nullable Token level;
    private Token integral = Token.of(0.0);
    private long previous;

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(Type.DOUBLE));
    }

    @Override
    public void initialize() {
        level = null;
        integral = Token.of(0.0);
        previous = 0;
    }

    @Override
    public boolean ready() {
        return input.hasToken() || now() > previous;
    }

    @Override
    public void fire() {
        if (level != null) {
            integral = integral.add(level.multiply(Token.of(timeOf(now() - previous))));
            output.send(integral.divide(Token.of(time())));
        }
        previous = now();
        if (input.hasToken()) {
            level = input.take();
        }
    }
}
