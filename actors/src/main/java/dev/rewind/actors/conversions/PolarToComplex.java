package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** Sends the complex number of a magnitude and an angle. */
public final class PolarToComplex extends Actor {
    private final Input magnitude = input("magnitude", Type.DOUBLE).rate(1);
    private final Input angle = input("angle", Type.DOUBLE).rate(1);
    private final Output output = output("output", Type.COMPLEX);

    @Override
    public void fire() {
        double r = magnitude.take().doubleValue();
        double phi = angle.take().doubleValue();
        output.send(Token.of(new Complex(r * StrictMath.cos(phi), r * StrictMath.sin(phi))));
    }
}
