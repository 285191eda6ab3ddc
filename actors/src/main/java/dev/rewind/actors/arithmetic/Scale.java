package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Multiplies its input by {@code factor}, which stands on the left unless {@code scaleOnLeft} is false. */
public final class Scale extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter factor = parameter("factor", "1");
    private final Parameter scaleOnLeft = parameter("scaleOnLeft", "true", Type.BOOLEAN);

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(factor.type()));
    }

    @Override
    public void fire() {
        output.send(
                scaleOnLeft.booleanValue()
                        ? factor.value().multiply(input.take())
                        : input.take().multiply(factor.value()));
    }
}
