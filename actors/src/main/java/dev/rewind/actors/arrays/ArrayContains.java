package dev.rewind.actors.arrays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends whether some element of an array equals {@code element}. */
public final class ArrayContains extends Actor {

    private final Input array = input("array").awaited();
    private final Output output = output("output", Type.BOOLEAN);
    private final Parameter element = parameter("element", "").withPort();

    @Override
    public void inferTypes() {
        array.atLeast(Type.arrayOf(element.type()));
    }

    @Override
    public void fire() {
        boolean found = false;
        for (Token each : array.take().elements()) {
            found |= each.isEqualTo(element.value());
        }
        output.send(found);
    }
}
