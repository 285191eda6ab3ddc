package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the length and the angle of a point. */
public final class CartesianToPolar extends Actor {
    private final Input x = input("x", Type.DOUBLE).rate(1);
    private final Input y = input("y", Type.DOUBLE).rate(1);
    private final Output magnitude = output("magnitude", Type.DOUBLE);
    private final Output angle = output("angle", Type.DOUBLE);

    @Override
    public void fire() {
        double a = x.take().doubleValue();
        double b = y.take().doubleValue();
        magnitude.send(Math.sqrt(a * a + b * b));
        angle.send(StrictMath.atan2(b, a));
    }
}
