package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;

/** Keeps the last token of channel 0 in {@code value}, which starts as {@code initial}, and records it at the end of the run. */
public final class MonitorValue extends Actor {

    private final Input input = input("input").multiport().takesAnything();
    private final Parameter initial = parameter("initial", "");
    private final Parameter value = parameter("value", "").unsaved().assignable();
    private long lastTime;

    @Override
    public void initialize() {
        if (initial.hasValue()) {
            value.set(initial.value());
        }
        lastTime = now();
    }

    @Override
    public void fire() {
        Token token = input.peek(0);
        if (token != null) {
            value.set(token);
            lastTime = now();
        }
        input.takeAny();
    }

    @Override
    public void finish() {
        if (value.hasValue()) {
            context().record(0, timeOf(lastTime), value.value());
        }
    }
}
