package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the number of increments so far, less that of decrements. A true {@code reset} makes it 0. */
public final class Counter extends Actor {
    private final Input increment = input("increment");
    private final Input decrement = input("decrement");
    private final Input reset = input("reset", Type.BOOLEAN);
    private final Output output = output("output", Type.INT);
    private int count;

    @Override
    public void initialize() {
        count = 0;
    }

    @Override
    public void fire() {
        boolean up = increment.takeAny();
        boolean down = decrement.takeAny();
        boolean zero = reset.takeAnyTrue();
        if (up || down || zero) {
            count = zero ? 0 : count + (up ? 1 : 0) - (down ? 1 : 0);
            output.send(count);
        }
    }
}
