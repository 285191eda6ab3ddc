package dev.rewind.actors.control;

import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/**
 * Fails the run unless each firing brings the next of {@code correctValues}, which is an array with one entry for each
 * channel, or for one channel may be the token itself. Sends whether all had been seen before this firing; in version 11, after it.
 */
public final class Test extends Checker {
    private final Output output = output("output", Type.BOOLEAN);

    private final boolean countsThisFiring = context().ptolemy() == PtolemyVersion.V11;

    public Test() {
        input.multiport();
        context().observeTrials();
    }

    @Override
    public void fire() {
        fired = true;
        boolean complete = !expectsMore();
        if (complete) {
            input.takeAny();
        } else {
            check();
        }
        output.send(countsThisFiring ? !expectsMore() : complete);
    }

    private void check() {
        Token expected = nextExpected();
        boolean perChannel = expected.type().kind() == Type.Kind.ARRAY;
        int channels = perChannel ? expected.length() : 1;
        if (channels != input.width()) {
            throw failure("it has " + input.width() + " channels, but " + expected + " is for " + channels);
        }
        for (int channel = 0; channel < channels; channel++) {
            if (!input.hasToken(channel)) {
                throw failure("channel " + channel + " has no token");
            }
            compare(input.take(channel), perChannel ? expected.get(channel) : expected);
        }
    }
}
