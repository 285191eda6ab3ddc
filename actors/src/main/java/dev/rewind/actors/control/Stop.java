package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Type;

/** On a true token, or on any firing if it is not connected, ends its director's run after the current tag or iteration. */
public final class Stop extends Actor {
    private final Input input = input("input", Type.BOOLEAN).multiport();

    @Override
    public void fire() {
        if (input.takeAnyTrue() || !input.isConnected()) {
            context().stop();
        }
    }
}
