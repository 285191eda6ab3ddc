package dev.rewind.actors.synchronous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Sends the latest input that was present, this tick's included; nothing before the first. */
public final class Current extends Actor {

    private final Input input = input("input");
    private final Output output = output("output");
    private @Nullable Token latest;

    @Override
    public void initialize() {
        latest = null;
    }

    @Override
    public void fire() {
        latest = input.hasToken() ? input.take() : latest;
        if (latest != null) {
            output.send(latest);
        }
    }
}
