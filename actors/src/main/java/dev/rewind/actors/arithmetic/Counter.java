package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the number of increments so far, less that of decrements. */
public final class Counter extends Actor {
    private final Input increment = input("increment");
    private final Input decrement = input("decrement");
    private final Output output = output("output", Type.INT);
    private int count;

    @Override
    public void fire() {
        boolean up = increment.takeAny();
        boolean down = decrement.takeAny();
        if (up || down) {
            count += (up ? 1 : 0) - (down ? 1 : 0);
            output.send(count);
        }
    }
}
