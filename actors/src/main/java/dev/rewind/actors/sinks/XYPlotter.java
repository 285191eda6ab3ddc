package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Records {@code inputY} against {@code inputX}, channel by channel, when both have a token. */
public final class XYPlotter extends Actor {
    private final Input inputX = input("inputX", Type.DOUBLE).multiport();
    private final Input inputY = input("inputY", Type.DOUBLE).multiport();

    public XYPlotter() {
        textParameter("legend", "");
    }

    @Override
    public void prepare() {
        if (inputX.width() != inputY.width()) {
            throw new ModelException("inputX has " + inputX.width() + " channels and inputY has " + inputY.width());
        }
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < inputX.width(); channel++) {
            Token x = inputX.hasToken(channel) ? inputX.take(channel) : null;
            Token y = inputY.hasToken(channel) ? inputY.take(channel) : null;
            if (x != null && y != null) {
                context().record(channel, x.doubleValue(), y);
            }
        }
    }
}
