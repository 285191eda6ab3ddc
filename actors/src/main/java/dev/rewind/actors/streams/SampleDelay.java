package dev.rewind.actors.streams;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;

/** Sends {@code initialOutputs} at the start, and then copies its input. It lets a dataflow loop run. */
public final class SampleDelay extends Actor {
    private final Parameter initialOutputs = parameter("initialOutputs", "{0}");
    private final Input input = input("input").rate(1);
    private final Output output = output("output")
            .rate(() -> 1)
            .initialTokens(() -> initialOutputs.value().length());

    @Override
    public void prepare() {
        ArrayParameter.check("initialOutputs", initialOutputs);
    }

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(initialOutputs.type().element()));
    }

    @Override
    public void initialize() {
        Channels.sendAll(initialOutputs.value(), output);
    }

    @Override
    public void fire() {
        output.send(input.take());
    }
}
