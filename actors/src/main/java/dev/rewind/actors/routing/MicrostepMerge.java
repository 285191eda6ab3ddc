package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** The Merge of version 11. Each channel that has tokens forwards them in a microstep of its own, the lowest first; if {@code discardEvents}, only that one does. */
public final class MicrostepMerge extends Actor {

    private final Input input = input("input").multiport();
    private final Output output = output("output");
    private final Parameter discardEvents = parameter("discardEvents", "false", Type.BOOLEAN);
    // The tag at which it last left tokens waiting.
    private long deferredTime = NEVER;
    private int deferredMicrostep;

    @Override
    public void initialize() {
        deferredTime = NEVER;
    }

    @Override
    public boolean ready() {
        return now() != deferredTime || microstep() != deferredMicrostep;
    }

    @Override
    public void fire() {
        boolean sent = false;
        for (int channel = 0; channel < input.width(); channel++) {
            if (sent && input.waiting(channel) > 0 && !discardEvents.booleanValue()) {
                deferredTime = now();
                deferredMicrostep = microstep();
                fireAt(now());
                return;
            }
            boolean any = input.waiting(channel) > 0;
            while (input.waiting(channel) > 0) {
                Token token = input.take(channel);
                if (!sent) {
                    output.send(token);
                }
            }
            sent |= any;
        }
    }
}
