package dev.rewind.actors.switches;

import dev.rewind.model.Input;
import dev.rewind.model.Type;

/** Copies its input to the side that the last {@code control} chose; false at first. */
public final class BooleanSwitch extends TwoWaySwitch {
    private final Input control = input("control", Type.BOOLEAN);
    private boolean side;

    @Override
    public void initialize() {
        side = false;
    }

    @Override
    public void fire() {
        if (control.hasToken()) {
            side = control.take().booleanValue();
        }
        route(side);
    }
}
