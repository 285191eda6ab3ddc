package dev.rewind.actors.routing;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Deals its input to its channels, a block to each in rotation. */
public final class Distributor extends Actor {
    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Output output = output("output").multiport().rate(blockSize::intValue);
    private final Input input = input("input")
            .rate(() -> Sizes.bounded("blockSize times the width", (long) output.width() * blockSize.intValue()));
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
        for (int turn = 0; turn < output.width() && input.waiting(0) >= blockSize.intValue(); turn++) {
            for (int i = 0; i < blockSize.intValue(); i++) {
                output.send(channel, input.take());
            }
            channel = (channel + 1) % output.width();
        }
    }
}
