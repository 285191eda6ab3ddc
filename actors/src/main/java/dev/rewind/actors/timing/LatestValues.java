package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Ptolemy II's Wire. Each firing sends on every channel the latest token of that input channel, or {@code initialValue}. */
public final class LatestValues extends Actor {

    private final Input input = input("input").multiport();
    private final Output output = output("output").asWideAs(input);
    private final Parameter initialValue = parameter("initialValue", "0");
    private @Nullable Token[] latest = new Token[0];

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(initialValue.type()));
    }

    @Override
    public void initialize() {
        latest = new Token[input.width()];
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            Token token = input.hasToken(channel) ? input.take(channel) : latest[channel];
            latest[channel] = token;
            output.send(channel, token != null ? token : initialValue.value());
        }
    }
}
