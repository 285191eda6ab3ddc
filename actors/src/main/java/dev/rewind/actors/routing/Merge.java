package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Forwards simultaneous tokens in channel order; if {@code discardEvents}, only those of the lowest channel that has any. */
public final class Merge extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output");
    private final Parameter discardEvents = parameter("discardEvents", "false", Type.BOOLEAN);

    @Override
    public void fire() {
        boolean discard = false;
        for (int channel = 0; channel < input.width(); channel++) {
            boolean any = input.hasToken(channel);
            while (input.waiting(channel) > 0) {
                Token token = input.take(channel);
                if (!discard) {
                    output.send(token);
                }
            }
            discard |= any && discardEvents.booleanValue();
        }
    }
}
