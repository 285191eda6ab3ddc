package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** From {@code start}, finds the first element below a limit, or {@code above} it, and sends its index; -1 if there is none. {@code scale} says how {@code threshold} gives the limit. */
public final class ArrayLevelCrossing extends Actor {

    private final Input array = input("array", Type.arrayOf(Type.DOUBLE)).awaited();
    private final Output output = output("output", Type.INT);
    private final Parameter start = parameter("start", "0", Type.INT).withPort();
    private final Parameter threshold =
            parameter("threshold", "0.0", Type.DOUBLE).withPort();
    private final Parameter forwards = parameter("forwards", "true", Type.BOOLEAN);
    private final Parameter above = parameter("above", "false", Type.BOOLEAN);
    private final Parameter scale = stringParameter("scale", "absolute")
            .oneOf("absolute", "relative linear", "relative amplitude decibels", "relative power decibels");

    @Override
    public void fire() {
        Token values = array.take();
        int at = start.intValue();
        int side = above.booleanValue() ? 1 : -1;
        double limit = ArrayPeakSearch.threshold(
                scale.stringValue(), values.get(at).doubleValue(), threshold.doubleValue(), side);
        while (at >= 0 && at < values.length() && !(side * values.get(at).doubleValue() > side * limit)) {
            at += forwards.booleanValue() ? 1 : -1;
        }
        output.send(at < values.length() ? at : -1);
    }
}
