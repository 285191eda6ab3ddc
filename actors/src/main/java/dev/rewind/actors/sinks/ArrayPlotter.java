package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Records, at the end of the run, the newest array of each channel, with element i at {@code xInit} plus i times {@code xUnit}. */
public final class ArrayPlotter extends Actor {

    private final Input input = input("input", Type.arrayOf(Type.DOUBLE)).multiport();
    private final Parameter xInit = parameter("xInit", "0.0", Type.DOUBLE);
    private final Parameter xUnit = parameter("xUnit", "1.0", Type.DOUBLE);
    private @Nullable Token[] newest = new Token[0];

    public ArrayPlotter() {
        textParameter("legend", "");
    }

    @Override
    public void initialize() {
        newest = new Token[input.width()];
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                newest[channel] = input.take(channel);
            }
        }
    }

    @Override
    public void finish() {
        for (int channel = 0; channel < newest.length; channel++) {
            Token array = newest[channel];
            for (int i = 0; array != null && i < array.length(); i++) {
                context().record(channel, xInit.doubleValue() + i * xUnit.doubleValue(), array.get(i));
            }
        }
    }
}
