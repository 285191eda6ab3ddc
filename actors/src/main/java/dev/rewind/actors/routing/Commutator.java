package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Interleaves its channels into one stream, a block from each in rotation. */
public final class Commutator extends Actor {
    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Input input = input("input").multiport().rate(blockSize::intValue);
    private final Output output = output("output")
            .rate(() -> Sizes.bounded("blockSize times the width", (long) input.width() * blockSize.intValue()));
    private int channel;

    @Override
    public void initialize() {
        channel = 0;
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void fire() {
        for (int turn = 0; turn < input.width() && input.waiting(channel) >= blockSize.intValue(); turn++) {
            for (int i = 0; i < blockSize.intValue(); i++) {
                output.send(input.take(channel));
            }
            channel = (channel + 1) % input.width();
        }
    }
}
