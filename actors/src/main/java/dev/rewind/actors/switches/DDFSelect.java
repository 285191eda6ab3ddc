package dev.rewind.actors.switches;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Takes a {@code control} token, and in the next firing forwards a token from the channel that it names. */
public final class DDFSelect extends Actor {

    private final Input input = input("input").multiport();
    private final Input control = input("control", Type.INT);
    private final Output output = output("output");
    private int chosen = -1;

    public DDFSelect() {
        control.nextRate(channel -> chosen < 0 ? 1 : 0);
        input.nextRate(channel -> channel == chosen ? 1 : 0);
    }

    @Override
    public void initialize() {
        chosen = -1;
    }

    @Override
    public boolean ready() {
        return chosen < 0 ? control.hasToken() : input.hasToken(chosen);
    }

    @Override
    public void fire() {
        if (chosen >= 0) {
            output.send(input.take(chosen));
            chosen = -1;
            return;
        }
        chosen = control.take().intValue();
        if (chosen < 0 || chosen >= input.width()) {
            throw new ModelException("channel " + chosen + " was selected, but the input has " + input.width());
        }
    }
}
