package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the number of true tokens in each block. */
public final class CountTrues extends Actor {

    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Input input = input("input", Type.BOOLEAN).rate(blockSize::intValue);
    private final Output output = output("output", Type.INT).rate(() -> 1);

    @Override
    public void fire() {
        int count = 0;
        for (int i = 0; i < blockSize.intValue(); i++) {
            count += input.take().booleanValue() ? 1 : 0;
        }
        output.send(count);
    }
}
