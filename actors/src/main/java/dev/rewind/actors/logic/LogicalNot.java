package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Negates its input. */
public final class LogicalNot extends Actor {

    private final Input input = input("input", Type.BOOLEAN).awaited();
    private final Output output = output("output", Type.BOOLEAN);

    @Override
    public void fire() {
        output.send(!input.take().booleanValue());
    }
}
