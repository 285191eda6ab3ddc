package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;

/** Sends its input, kept between {@code bottom} and {@code top}. */
public final class Limiter extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter bottom = parameter("bottom", "0.0");
    private final Parameter top = parameter("top", "1.0");
    private final boolean widensInput = context().ptolemy() == PtolemyVersion.V11;

    @Override
    public void inferTypes() {
        if (widensInput) {
            input.atLeast(bottom.type().or(top.type()));
        }
        output.atLeast(input.type().or(bottom.type()).or(top.type()));
    }

    @Override
    public void fire() {
        Token x = input.take();
        output.send(x.isLessThan(bottom.value()) ? bottom.value() : top.value().isLessThan(x) ? top.value() : x);
    }
}
