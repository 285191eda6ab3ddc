package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps the tokens of its newest {@code capacity} firings, or of all if that is negative, and records them at the end. */
public final class Recorder extends Actor {
    private record Entry(double time, Token tokens) {}

    private final Input input = input("input").multiport();
    private final Parameter capacity = parameter("capacity", "-1", Type.INT);
    private final Deque<Entry> entries = new ArrayDeque<>();

    @Override
    public void fire() {
        entries.add(new Entry(
                time(), Token.array(Type.GENERAL, input.width(), i -> input.hasToken(i) ? input.take(i) : Token.NIL)));
        while (capacity.intValue() >= 0 && entries.size() > capacity.intValue()) {
            entries.remove();
        }
    }

    @Override
    public void finish() {
        for (Entry entry : entries) {
            for (int channel = 0; channel < entry.tokens.length(); channel++) {
                if (!entry.tokens.get(channel).isNil()) {
                    context().record(channel, entry.time, entry.tokens.get(channel));
                }
            }
        }
    }
}
