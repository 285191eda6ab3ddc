package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the nearest of {@code levels}, the lower at a midpoint. Without levels, it rounds down to a multiple of {@code delta}. */
public final class Quantizer extends Actor {

    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter levels = parameter("levels", "{-1.0, 1.0}", Type.arrayOf(Type.DOUBLE));
    private final Parameter delta = parameter("delta", "1.0", Type.DOUBLE);

    @Override
    public void fire() {
        double x = input.take().doubleValue();
        if (!levels.hasValue() || levels.value().length() == 0) {
            output.send(delta.doubleValue() * Math.floor(x / delta.doubleValue()));
            return;
        }
        Token all = levels.value();
        int nearest = 0;
        for (int i = 1; i < all.length(); i++) {
            if (all.get(i).isLessThan(all.get(i - 1))) {
                throw new ModelException("levels must not decrease, but is " + all);
            }
            nearest = x > (all.get(i - 1).doubleValue() + all.get(i).doubleValue()) / 2 ? i : nearest;
        }
        output.send(all.get(nearest));
    }
}
