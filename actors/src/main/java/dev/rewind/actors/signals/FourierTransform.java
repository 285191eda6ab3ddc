package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** Transforms blocks of 2^order complex numbers. */
abstract class FourierTransform extends Actor {
    private static final int MAX_ORDER = 22;

    private final Parameter order = parameter("order", "8", Type.INT).positive();
    private final Input input = input("input", Type.COMPLEX).rate(this::size);
    private final Output output = output("output", Type.COMPLEX).rate(this::size);

    /** The transform of one block. */
    abstract Complex[] transform(Complex[] block);

    private int size() {
        if (order.intValue() > MAX_ORDER) {
            throw new ModelException("order may be at most " + MAX_ORDER);
        }
        return 1 << order.intValue();
    }

    @Override
    public void fire() {
        Complex[] block = new Complex[size()];
        for (int i = 0; i < block.length; i++) {
            block[i] = input.take().complexValue();
        }
        for (Complex value : transform(block)) {
            output.send(Token.of(value));
        }
    }
}
