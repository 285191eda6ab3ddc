package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the channel of the largest token present; the lowest on a tie. */
public final class MaxIndex extends Actor {

    private final Input input = input("input", Type.DOUBLE).multiport();
    private final Output output = output("output", Type.INT);

    @Override
    public void fire() {
        int best = -1;
        double most = 0;
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                double x = input.take(channel).doubleValue();
                if (best < 0 || x > most) {
                    best = channel;
                    most = x;
                }
            }
        }
        if (best >= 0) {
            output.send(best);
        }
    }
}
