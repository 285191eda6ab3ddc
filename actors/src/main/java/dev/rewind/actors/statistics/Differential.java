package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Sends each input less the one before; the first as it is. */
public final class Differential extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private @Nullable Token previous;

    @Override
    public void initialize() {
        previous = null;
    }

    @Override
    public void fire() {
        Token token = input.take();
        output.send(previous == null ? token : token.subtract(previous));
        previous = token;
    }
}
