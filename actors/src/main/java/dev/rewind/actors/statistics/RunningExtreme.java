package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Sends the most extreme input so far. */
abstract class RunningExtreme extends Actor {

    private final Input input = input("input").rate(1);
    private final Output output = output("output");
    private final boolean largest;
    private @Nullable Token best;

    RunningExtreme(boolean largest) {
        this.largest = largest;
    }

    @Override
    public void initialize() {
        best = null;
    }

    @Override
    public void fire() {
        Token token = input.take();
        best = best == null || ChannelExtreme.beats(token, best, largest) ? token : best;
        output.send(best);
    }
}
