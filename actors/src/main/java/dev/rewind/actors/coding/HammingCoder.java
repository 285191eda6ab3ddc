package dev.rewind.actors.coding;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends each block of {@code uncodedRate} bits, and then the check bits that make it {@code codedRate} long. */
public final class HammingCoder extends HammingCode {

    private final Input input = input("input", Type.BOOLEAN).rate(uncodedRate::intValue);
    private final Output output = output("output", Type.BOOLEAN).rate(codedRate::intValue);

    @Override
    public void fire() {
        Token data = Channels.takeArray(input, uncodedRate.intValue());
        Channels.sendAll(data, output);
        Bits.send(output, check(data), checkBits());
    }
}
