package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the int that {@code numberOfBits} booleans are in two's complement, the sign first. */
public final class BitsToInt extends Actor {

    private final Parameter numberOfBits =
            parameter("numberOfBits", "32", Type.INT).positive();
    private final Input input = input("input", Type.BOOLEAN).rate(numberOfBits::intValue);
    private final Output output = output("output", Type.INT).rate(() -> 1);

    @Override
    public void fire() {
        int count = Bits.count("numberOfBits", numberOfBits, Integer.SIZE);
        int spare = Integer.SIZE - count;
        output.send(Bits.take(input, count) << spare >> spare);
    }
}
