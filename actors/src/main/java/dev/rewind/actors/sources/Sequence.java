package dev.rewind.actors.sources;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code values} one by one, while enabled. After the last it repeats, holds the last, or retires. */
public final class Sequence extends Actor {
    private final Input enable = input("enable", Type.BOOLEAN);
    private final Output output = output("output");
    private final Parameter values = parameter("values", "{1}");
    private final Parameter repeat = parameter("repeat", "false", Type.BOOLEAN);
    private final Parameter holdLastOutput = parameter("holdLastOutput", "false", Type.BOOLEAN);
    private int next;

    @Override
    public void prepare() {
        ArrayParameter.check("values", values);
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    public void initialize() {
        next = 0;
    }

    @Override
    public void fire() {
        int length = values.value().length();
        if ((enable.isConnected() && !enable.takeAnyTrue()) || next >= length) {
            return;
        }
        output.send(values.value().get(next));
        if (next + 1 < length) {
            next++;
        } else if (repeat.booleanValue()) {
            next = 0;
        } else if (!holdLastOutput.booleanValue()) {
            next++;
            retire();
        }
    }
}
