package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/** Forwards the token of the lowest channel that has one. Unless it is to {@code discard} the others, they leave one in each microstep. */
public final class ContinuousMerge extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output");

    private final Parameter discard = parameter("discard", "true", Type.BOOLEAN);
    private final Deque<Token> waiting = new ArrayDeque<>();

    @Override
    public void initialize() {
        waiting.clear();
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                waiting.add(input.take(channel));
            }
        }
        if (!waiting.isEmpty()) {
            output.send(waiting.remove());
        }
        if (discard.booleanValue()) {
            waiting.clear();
        } else if (!waiting.isEmpty()) {
            fireAt(now());
        }
    }
}
