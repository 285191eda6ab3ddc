package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Removes the jumps of 2π from a sequence of phases. */
public final class PhaseUnwrap extends Actor {
    private final Input input = input("input", Type.DOUBLE).awaited();
    private final Output output = output("output", Type.DOUBLE);
    private double previous;
    private double unwrapped;

    @Override
    public void initialize() {
        previous = 0;
        unwrapped = 0;
    }

    @Override
    public void fire() {
        double phase = input.take().doubleValue();
        double change = phase - previous;
        unwrapped += Math.abs(change) > Math.PI ? change - Math.copySign(2 * Math.PI, change) : change;
        previous = phase;
        output.send(unwrapped);
    }
}
