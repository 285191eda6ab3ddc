package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Passes on its inputs, channel by channel, unless a token on {@code inhibit} comes with them. A firing takes all that wait; in version 11, one from each channel. */
public final class Inhibit extends Actor {

    private final Input input = input("input").multiport();
    private final Input inhibit = input("inhibit", Type.GENERAL).multiport();
    private final Output output = output("output").asWideAs(input);
    private final boolean oneEach = context().ptolemy() == PtolemyVersion.V11;

    @Override
    public void fire() {
        boolean drop = inhibit.takeAny();
        for (int channel = 0; channel < input.width(); channel++) {
            for (boolean more = input.hasToken(channel); more; more = !oneEach && input.waiting(channel) > 0) {
                Token token = input.take(channel);
                if (!drop) {
                    output.send(channel, token);
                }
            }
        }
    }
}
