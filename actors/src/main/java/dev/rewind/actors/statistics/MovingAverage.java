package dev.rewind.actors.statistics;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/** Sends the mean of its newest inputs, at most {@code maxPastInputsToAverage} of them. */
public final class MovingAverage extends Actor {

    private final Input input = input("input").rate(1);
    private final Output output = output("output");
    private final Parameter most =
            parameter("maxPastInputsToAverage", "10", Type.INT).positive();
    private final Deque<Token> window = new ArrayDeque<>();

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(Type.DOUBLE));
    }

    @Override
    public void initialize() {
        window.clear();
    }

    @Override
    public void fire() {
        window.addFirst(input.take());
        while (window.size() > most.intValue()) {
            window.removeLast();
        }
        Token sum = null;
        for (Token token : window) {
            sum = sum == null ? token : sum.add(token);
        }
        output.send(Token.of(1.0 / window.size()).multiply(requireNonNull(sum)));
    }
}
