package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Turns discrete events into a continuous signal that holds the latest; before the first, {@code defaultValue}. */
public final class ZeroOrderHold extends Actor {
    private final Input input = input("input");
    private final Output output = output("output");
    private final Parameter defaultValue = parameter("defaultValue", "");
    private final boolean anyFirstInput = context().ptolemy() == PtolemyVersion.V11;
    private @Nullable Token held;
    private boolean first;

    @Override
    public void inferTypes() {
        output.atLeast(input.type().or(defaultValue.type()));
    }

    @Override
    public void initialize() {
        held = null;
        first = true;
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            if (context().stepSize() != 0 && !(first && anyFirstInput)) {
                throw new ModelException("its input came during a step of the solver; it must be a discrete event");
            }
            held = input.take();
        }
        first = false;
        if (held != null || defaultValue.hasValue()) {
            output.send(held != null ? held : defaultValue.value());
        }
    }
}
