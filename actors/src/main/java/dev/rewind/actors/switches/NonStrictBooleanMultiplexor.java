package dev.rewind.actors.switches;

import dev.rewind.model.Input;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** The BooleanMultiplexor of version 11. It sends nothing until a {@code select} has come, and then forwards the chosen input as soon as that is known. */
public final class NonStrictBooleanMultiplexor extends EagerSelector {

    private final Input trueInput = input("trueInput");
    private final Input falseInput = input("falseInput");

    public NonStrictBooleanMultiplexor() {
        super(Type.BOOLEAN);
    }

    @Override
    void forward(Token choice) {
        forward(choice.booleanValue() ? trueInput : falseInput, 0);
    }

    @Override
    void dropInputs() {
        trueInput.takeAny();
        falseInput.takeAny();
    }
}
