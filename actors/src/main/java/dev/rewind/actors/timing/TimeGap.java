package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the time since the previous input; nothing for the first. */
public final class TimeGap extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output", Type.DOUBLE);
    private long previous = NEVER;

    @Override
    public void initialize() {
        previous = NEVER;
    }

    @Override
    public void fire() {
        input.take();
        if (previous != NEVER) {
            output.send(timeOf(now() - previous));
        }
        previous = now();
    }
}
