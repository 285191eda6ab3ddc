package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** Sends its input, if there is one, on the channel whose turn it is. The turn moves on at every firing. */
public final class SingleTokenDistributor extends Actor {

    private final Input input = input("input");
    private final Output output = output("output").multiport();
    private int turn;

    @Override
    public void initialize() {
        turn = 0;
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            output.send(turn, input.take());
        }
        turn = (turn + 1) % Math.max(1, output.width());
    }
}
