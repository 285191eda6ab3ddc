package dev.rewind.actors.switches;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** Copies each channel of its input to one of two outputs. */
abstract class TwoWaySwitch extends Actor {
    private final Input input = input("input").multiport();
    final Output trueOutput = output("trueOutput").asWideAs(input);
    final Output falseOutput = output("falseOutput").asWideAs(input);

    final void route(boolean side) {
        Channels.forward(input, side ? trueOutput : falseOutput);
    }
}
