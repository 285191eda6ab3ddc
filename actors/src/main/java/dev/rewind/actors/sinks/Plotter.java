package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Type;

/** Records each channel of its input as a series. */
abstract class Plotter extends Actor {
    final Input input;

    Plotter(String inputName) {
        input = input(inputName, Type.DOUBLE).multiport();
        textParameter("legend", "");
    }

    /** The horizontal position of the token that a channel holds. */
    abstract double position(int channel);

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                context().record(channel, position(channel), input.take(channel));
            }
        }
    }
}
