package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Shifts {@code uncodedRate} bits into a register, and sends the register's parity under each mask of {@code polynomialArray}. */
public final class ConvolutionalCoder extends Actor {
    private final Parameter uncodedRate =
            parameter("uncodedRate", "1", Type.INT).positive().formerly("uncodeBlockSize");
    private final Parameter polynomialArray = parameter("polynomialArray", "{05, 07}", Type.arrayOf(Type.INT));
    private final Parameter initialState =
            parameter("initialState", "0", Type.INT).nonNegative().formerly("initial");
    private final Input input = input("input", Type.BOOLEAN).rate(uncodedRate::intValue);
    private final Output output =
            output("output", Type.BOOLEAN).rate(() -> polynomialArray.value().length());
    private int register;

    @Override
    public void prepare() {
        int largest = 0;
        for (Token mask : polynomialArray.value().elements()) {
            if (mask.intValue() <= 0) {
                throw new ModelException("every polynomial must be positive, but one is " + mask);
            }
            largest = Math.max(largest, mask.intValue());
        }
        if (uncodedRate.intValue() >= polynomialArray.value().length()) {
            throw new ModelException("uncodedRate must be below the number of polynomials");
        }
        if (Math.scalb(1.0, uncodedRate.intValue()) > largest) {
            throw new ModelException(
                    "the highest order of the polynomials is too low for an uncodedRate of " + uncodedRate.value());
        }
    }

    @Override
    public void initialize() {
        register = initialState.intValue();
    }

    @Override
    public void fire() {
        for (int i = 0; i < uncodedRate.intValue(); i++) {
            register = (register << 1) | (input.take().booleanValue() ? 1 : 0);
        }
        Token masks = polynomialArray.value();
        for (int i = 0; i < masks.length(); i++) {
            output.send(Integer.bitCount(register & masks.get(i).intValue()) % 2 == 1);
        }
    }
}
