package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends an int as {@code numberOfBits} booleans in two's complement, the sign first. */
public final class IntToBits extends Actor {

    private final Parameter numberOfBits =
            parameter("numberOfBits", "32", Type.INT).positive();
    private final Input input = input("input", Type.INT).rate(1);
    private final Output output = output("output", Type.BOOLEAN).rate(numberOfBits::intValue);

    @Override
    public void fire() {
        int count = Bits.count("numberOfBits", numberOfBits, Integer.SIZE);
        int value = input.take().intValue();
        if (value >> (count - 1) != value >> (Integer.SIZE - 1)) {
            throw new ModelException(value + " does not fit in " + count + " bits");
        }
        Bits.send(output, value, count);
    }
}
