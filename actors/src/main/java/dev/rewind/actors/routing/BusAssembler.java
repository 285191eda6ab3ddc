package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import java.util.List;

/** Copies the channels of the inputs that the model declares, port after port, to those of its output. */
public final class BusAssembler extends Actor {

    private final List<Input> inputs = List.copyOf(context().modelInputs());
    private final Output output = output("output").asWideAsAll(inputs);

    @Override
    public void fire() {
        int next = 0;
        for (Input input : inputs) {
            for (int channel = 0; channel < input.width(); channel++) {
                if (input.hasToken(channel)) {
                    output.send(next, input.take(channel));
                }
                next++;
            }
        }
    }
}
