package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;

/** Sends the magnitude and the angle. */
public final class ComplexToPolar extends Actor {
    private final Input input = input("input", Type.COMPLEX).rate(1);
    private final Output magnitude = output("magnitude", Type.DOUBLE);
    private final Output angle = output("angle", Type.DOUBLE);

    @Override
    public void fire() {
        Complex z = input.take().complexValue();
        magnitude.send(z.abs());
        angle.send(StrictMath.atan2(z.getImaginary(), z.getReal()));
    }
}
