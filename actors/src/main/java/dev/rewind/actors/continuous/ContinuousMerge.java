package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;

/** Forwards the token of the lowest channel that has one. */
public final class ContinuousMerge extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output");

    @Override
    public void fire() {
        Token first = null;
        for (int channel = 0; channel < input.width() && first == null; channel++) {
            first = input.peek(channel);
        }
        input.takeAny();
        if (first != null) {
            output.send(first);
        }
    }
}
