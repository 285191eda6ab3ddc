package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends whether all tokens that are present are equal. */
public final class Equals extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output", Type.BOOLEAN);

    @Override
    public void fire() {
        Token first = null;
        boolean equal = true;
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                Token token = input.take(channel);
                equal &= first == null || token.isEqualTo(first);
                first = first == null ? token : first;
            }
        }
        if (first != null) {
            output.send(equal);
        }
    }
}
