package dev.rewind.actors.streams;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Takes a block of tokens, and sends the whole block {@code numberOfTimes} times. */
public final class Repeat extends Actor {
    private final Parameter numberOfTimes =
            parameter("numberOfTimes", "2", Type.INT).nonNegative().withManualPort();
    private final Parameter blockSize = parameter("blockSize", "1", Type.INT).positive();
    private final Input input = input("input").rate(blockSize::intValue);
    private final Output output = output("output").rate(this::production);

    private int production() {
        return Sizes.bounded("numberOfTimes times blockSize", (long) numberOfTimes.intValue() * blockSize.intValue());
    }

    @Override
    public boolean ready() {
        numberOfTimes.update();
        return super.ready();
    }

    @Override
    public void fire() {
        Token block = Channels.takeArray(input, blockSize.intValue());
        for (int left = production(); left > 0; left -= block.length()) {
            Channels.sendAll(block, output);
        }
    }
}
