package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** Sends the complex number with these parts. */
public final class CartesianToComplex extends Actor {
    private final Input x = input("x", Type.DOUBLE).rate(1);
    private final Input y = input("y", Type.DOUBLE).rate(1);
    private final Output output = output("output", Type.COMPLEX);

    @Override
    public void fire() {
        output.send(Token.of(new Complex(x.take().doubleValue(), y.take().doubleValue())));
    }
}
