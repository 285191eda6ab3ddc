package dev.rewind.actors.coding;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the data bits of a HammingCoder's block, with one wrong bit put right. */
public final class HammingDecoder extends HammingCode {

    private final Input input = input("input", Type.BOOLEAN).rate(codedRate::intValue);
    private final Output output = output("output", Type.BOOLEAN).rate(uncodedRate::intValue);

    @Override
    public void fire() {
        Token data = Channels.takeArray(input, uncodedRate.intValue());
        int syndrome = check(data) ^ Bits.take(input, checkBits());
        for (int i = 0, label = 3; i < data.length(); i++, label = nextLabel(label)) {
            output.send(data.get(i).booleanValue() ^ (label == syndrome));
        }
    }
}
