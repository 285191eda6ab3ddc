package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the coordinates of the point at a length and an angle. */
public final class PolarToCartesian extends Actor {
    private final Input magnitude = input("magnitude", Type.DOUBLE).rate(1);
    private final Input angle = input("angle", Type.DOUBLE).rate(1);
    private final Output x = output("x", Type.DOUBLE);
    private final Output y = output("y", Type.DOUBLE);

    @Override
    public void fire() {
        double r = magnitude.take().doubleValue();
        double phi = angle.take().doubleValue();
        x.send(r * StrictMath.cos(phi));
        y.send(r * StrictMath.sin(phi));
    }
}
