package dev.rewind.actors.switches;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Takes a {@code control} token, and in a later firing forwards a token from each channel of the chosen input. */
public final class BooleanSelect extends Actor {
    private final Input trueInput = input("trueInput").multiport();
    private final Input falseInput = input("falseInput").multiport();
    private final Input control = input("control", Type.BOOLEAN);
    private final Output output = output("output").asWideAs(trueInput).asWideAs(falseInput);
    private @Nullable Input chosen;

    public BooleanSelect() {
        control.nextRate(channel -> chosen == null ? 1 : 0);
        trueInput.nextRate(channel -> trueInput.equals(chosen) ? 1 : 0);
        falseInput.nextRate(channel -> falseInput.equals(chosen) ? 1 : 0);
    }

    @Override
    public void initialize() {
        chosen = null;
    }

    @Override
    public boolean ready() {
        return chosen == null ? control.hasToken() : chosen.width() == 0 || chosen.hasTokenOnAll();
    }

    @Override
    public void fire() {
        if (chosen == null) {
            chosen = control.take().booleanValue() ? trueInput : falseInput;
        } else {
            Channels.forward(chosen, output);
            chosen = null;
        }
    }
}
