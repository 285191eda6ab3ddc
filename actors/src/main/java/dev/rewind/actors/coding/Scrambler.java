package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the parity of a shift register under {@code polynomial}, flipped by a true input, and shifts that bit in. Without an input it is a source of pseudo-random bits. */
public class Scrambler extends Actor {

    final Input input = input("input", Type.BOOLEAN);
    final Output output = output("output", Type.BOOLEAN);
    final Parameter polynomial = parameter("polynomial", "0440001", Type.INT).positive();
    private final Parameter initialState = parameter("initialState", "1", Type.INT);
    int register;

    @Override
    public void prepare() {
        if (polynomial.intValue() % 2 == 0) {
            throw new ModelException("the polynomial must be odd, but is " + polynomial.value());
        }
    }

    @Override
    public void initialize() {
        register = initialState.intValue();
    }

    @Override
    public void fire() {
        boolean bit = Bits.parity(polynomial.intValue() & (register << 1)) ^ input.takeAnyTrue();
        register = (register << 1) | (bit ? 1 : 0);
        output.send(bit);
    }
}
