package dev.rewind.actors.arrays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends an array with {@code value} in place of its element at {@code index}. */
public final class ArrayUpdate extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter index = parameter("index", "0", Type.INT).withPort();
    private final Parameter value = parameter("value", "1").withPort();

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(Type.arrayOf(value.type())));
    }

    @Override
    public void fire() {
        Token array = input.take();
        int at = index.intValue();
        if (at < 0 || at >= array.length()) {
            throw new ModelException("the index " + at + " is outside an array of length " + array.length());
        }
        output.send(Token.array(Type.NIL, array.length(), i -> i == at ? value.value() : array.get(i)));
    }
}
