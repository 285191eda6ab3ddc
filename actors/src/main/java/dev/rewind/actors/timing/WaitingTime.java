package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/** On a {@code waitee}, sends how long each {@code waiter} since the last has waited, oldest first. */
public final class WaitingTime extends Actor {

    private final Input waiter = input("waiter").takesAnything();
    private final Input waitee = input("waitee").takesAnything();
    private final Output output = output("output", Type.DOUBLE);
    private final Deque<Long> arrivals = new ArrayDeque<>();

    @Override
    public void initialize() {
        arrivals.clear();
    }

    @Override
    public void fire() {
        for (boolean more = waiter.hasToken(); more; more = waiter.waiting(0) > 0) {
            waiter.take();
            arrivals.add(now());
        }
        if (waitee.takeAny()) {
            while (!arrivals.isEmpty()) {
                output.send(timeOf(now() - arrivals.remove()));
            }
        }
    }
}
