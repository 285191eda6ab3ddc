package dev.rewind.actors.internal;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** An actor that turns each input into one output. */
public abstract class Converter extends Actor {

    private final Input input;
    private final Output output;

    protected Converter(Type from, Type to) {
        input = input("input", from).rate(1);
        output = output("output", to);
    }
    /** The output for an input. */
    protected abstract Token convert(Token token);

    @Override
    public final void fire() {
        output.send(convert(input.take()));
    }
}
