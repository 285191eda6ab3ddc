package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** Forwards a token from the channel whose turn it is, if there is one. The turn moves on at every firing. */
public final class SingleTokenCommutator extends Actor {

    private int turn;
    private final Input input = input("input").multiport().nextRate(channel -> channel == turn ? 1 : 0);
    private final Output output = output("output");

    @Override
    public void initialize() {
        turn = 0;
    }

    @Override
    public void fire() {
        if (input.hasToken(turn)) {
            output.send(input.take(turn));
        }
        turn = (turn + 1) % Math.max(1, input.width());
    }
}
