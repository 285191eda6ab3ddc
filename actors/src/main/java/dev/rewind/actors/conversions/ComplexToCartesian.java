package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** Sends the real and the imaginary part. */
public final class ComplexToCartesian extends Actor {
    private final Input input = input("input", Type.COMPLEX).rate(1);
    private final Output x = output("x", Type.DOUBLE);
    private final Output y = output("y", Type.DOUBLE);

    @Override
    public void fire() {
        Complex z = input.take().complexValue();
        x.send(z.getReal());
        y.send(z.getImaginary());
    }
}
