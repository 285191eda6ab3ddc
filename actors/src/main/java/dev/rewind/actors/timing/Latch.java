package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Keeps the newest token of each channel, and sends them on a trigger. */
abstract class Latch extends Actor {
    final Input input = input("input").multiport();
    private final Input trigger = input("trigger").multiport().takesAnything();
    final Output output = output("output").asWideAs(input);
    private final Parameter initialValue = parameter("initialValue", "");
    private @Nullable Token[] kept = new Token[0];

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(initialValue.type()));
    }

    @Override
    public void initialize() {
        kept = new Token[input.width()];
    }

    final void store() {
        for (int channel = 0; channel < kept.length; channel++) {
            for (boolean more = input.hasToken(channel); more; more = input.waiting(channel) > 0) {
                kept[channel] = input.take(channel);
            }
        }
    }

    final void sendIfTriggered() {
        if (trigger.takeAny()) {
            for (int channel = 0; channel < kept.length; channel++) {
                Token token = kept[channel];
                if (token != null || initialValue.hasValue()) {
                    output.send(channel, token != null ? token : initialValue.value());
                }
            }
        }
    }
}
