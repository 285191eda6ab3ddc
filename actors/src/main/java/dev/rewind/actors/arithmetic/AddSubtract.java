package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;

/** Adds the tokens on {@code plus}, and subtracts those on {@code minus}. */
public final class AddSubtract extends Actor {
    private final Input plus = input("plus").multiport();
    private final Input minus = input("minus").multiport();
    private final Output output = output("output");
    private final boolean oneInputType = context().ptolemy() == PtolemyVersion.V11;

    @Override
    public void inferTypes() {
        if (oneInputType
                && plus.isConnected()
                && minus.isConnected()
                && plus.type().isScalar()
                && minus.type().isScalar()) {
            plus.atLeast(minus.type());
            minus.atLeast(plus.type());
        }
        output.atLeast(plus.type().plus(minus.type()));
    }

    @Override
    public void fire() {
        Token sum = null;
        for (int channel = 0; channel < plus.width(); channel++) {
            if (plus.hasToken(channel)) {
                sum = sum == null ? plus.take(channel) : sum.add(plus.take(channel));
            }
        }
        for (int channel = 0; channel < minus.width(); channel++) {
            if (minus.hasToken(channel)) {
                Token token = minus.take(channel);
                sum = (sum == null ? token.zero() : sum).subtract(token);
            }
        }
        if (sum != null) {
            output.send(sum);
        }
    }
}
