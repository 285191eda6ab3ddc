package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import java.util.List;

/** Deals the channels of its input to those of the outputs that the model declares, port after port. An output that is not linked counts as one channel, and the rest are dropped. */
public final class BusDisassembler extends Actor {

    private final Input input = input("input").multiport();
    private final List<Output> outputs = List.copyOf(context().modelOutputs());

    @Override
    public void fire() {
        int next = 0;
        for (Output output : outputs) {
            for (int channel = 0; channel < Math.max(1, output.width()); channel++) {
                if (input.hasToken(next)) {
                    output.send(channel, input.take(next));
                }
                next++;
            }
        }
        for (; next < input.width(); next++) {
            if (input.hasToken(next)) {
                input.take(next);
            }
        }
    }
}
