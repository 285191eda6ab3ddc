package dev.rewind.actors.delays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/** Times one request after another. */
abstract class SerialTimer extends Actor {
    private final Input input = input("input", Type.DOUBLE);
    private final Output output = output("output").independentOf(input);
    private final Parameter value = parameter("value", "true");
    final Deque<Token> waiting = new ArrayDeque<>();
    private final int firstMicrostep = context().ptolemy() == PtolemyVersion.V11 ? 1 : 0;
    private boolean running;
    private long due;
    private int dueMicrostep;

    SerialTimer() {
        context().fireEarly();
    }

    /** Deals with a request that has just arrived. */
    abstract void accept(Token delay);

    final void cancel() {
        running = false;
    }

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    public void initialize() {
        waiting.clear();
        running = false;
    }

    @Override
    public void fire() {
        if (running && now() == due && microstep() >= dueMicrostep) {
            output.send(value.value());
            running = false;
        }
    }

    @Override
    public void commit() {
        if (input.hasToken()) {
            accept(input.take());
        }
        if (!running && !waiting.isEmpty()) {
            running = true;
            due = after(waiting.remove().doubleValue());
            dueMicrostep = due == now() ? microstep() + 1 : firstMicrostep;
            fireAt(due);
        }
    }
}
