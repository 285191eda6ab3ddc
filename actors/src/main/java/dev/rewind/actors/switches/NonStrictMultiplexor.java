package dev.rewind.actors.switches;

import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** The Multiplexor of version 11. It sends nothing until a {@code select} has come, and then forwards the chosen channel as soon as that is known. */
public final class NonStrictMultiplexor extends EagerSelector {

    private final Input input = input("input").multiport();

    public NonStrictMultiplexor() {
        super(Type.INT);
    }

    @Override
    void forward(Token choice) {
        if (choice.intValue() < 0 || choice.intValue() >= input.width()) {
            throw new ModelException("channel " + choice + " was selected, but the input has " + input.width());
        }
        forward(input, choice.intValue());
    }

    @Override
    void dropInputs() {
        input.takeAny();
    }
}
