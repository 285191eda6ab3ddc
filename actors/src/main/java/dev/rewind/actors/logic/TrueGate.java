package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Passes on true tokens, channel by channel, and drops false ones. */
public final class TrueGate extends Actor {

    private final Input input = input("input", Type.BOOLEAN).multiport();
    private final Output output = output("output", Type.BOOLEAN).asWideAs(input);

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel) && input.take(channel).equals(Token.TRUE)) {
                output.send(channel, Token.TRUE);
            }
        }
    }
}
