package dev.rewind.actors.arithmetic;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the element of {@code table} at its input; nothing if there is none. */
public final class LookupTable extends Actor {

    private final Input input = input("input", Type.INT).awaited();
    private final Output output = output("output");
    private final Parameter table = parameter("table", "{0, 1}");

    @Override
    public void prepare() {
        ArrayParameter.check("table", table);
    }

    @Override
    public void inferTypes() {
        output.atLeast(table.type().element());
    }

    @Override
    public void fire() {
        int index = input.take().intValue();
        if (index >= 0 && index < table.value().length()) {
            output.send(table.value().get(index));
        }
    }
}
