package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.HashMap;
import java.util.Map;

/** Holds tokens back, and sends them in the order of their sequence numbers. */
public final class Sequencer extends Actor {
    private final Input input = input("input").rate(1);
    private final Input sequenceNumber = input("sequenceNumber", Type.INT).rate(1);
    private final Output output = output("output");
    private final Parameter startingSequenceNumber = parameter("startingSequenceNumber", "0", Type.INT);
    private final Map<Integer, Token> held = new HashMap<>();
    private int next;

    @Override
    public void initialize() {
        held.clear();
        next = startingSequenceNumber.intValue();
    }

    @Override
    public void fire() {
        held.put(sequenceNumber.take().intValue(), input.take());
        for (Token token = held.remove(next); token != null; token = held.remove(next)) {
            output.send(token);
            next++;
        }
    }
}
