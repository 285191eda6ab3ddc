package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends on each channel whether the input has a token there. */
public final class IsPresent extends Actor {

    private final Input input = input("input", Type.GENERAL).multiport();
    private final Output output = output("output", Type.BOOLEAN).asWideAs(input);

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            boolean present = input.hasToken(channel);
            if (present) {
                input.take(channel);
            }
            output.send(channel, Token.of(present));
        }
    }
}
