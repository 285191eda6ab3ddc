package dev.rewind.actors.signals;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Estimates the autocorrelation of a block at lags 1 - K to K, or from -K if {@code symmetricOutput}; K is {@code numberOfLags}. */
public final class Autocorrelation extends Actor {
    private final Parameter numberOfInputs =
            parameter("numberOfInputs", "256", Type.INT).positive();
    private final Parameter numberOfLags =
            parameter("numberOfLags", "64", Type.INT).positive();
    private final Parameter biased = parameter("biased", "false", Type.BOOLEAN);
    private final Parameter symmetricOutput = parameter("symmetricOutput", "false", Type.BOOLEAN);
    private final Input input = input("input").rate(numberOfInputs::intValue);
    private final Output output = output("output").rate(() -> 1);

    @Override
    public void inferTypes() {
        if (input.type().kind() == Type.Kind.INT) {
            input.atLeast(Type.DOUBLE);
        }
        output.atLeast(Type.arrayOf(input.type()));
    }

    @Override
    public void fire() {
        Token block = Channels.takeArray(input, numberOfInputs.intValue());
        int lags = Sizes.bounded("numberOfLags", numberOfLags.intValue());
        Token positive = Token.array(Type.NIL, lags + 1, lag -> estimate(block, lag));
        int middle = symmetricOutput.booleanValue() ? lags : lags - 1;
        output.send(Token.array(
                Type.NIL,
                middle + lags + 1,
                i -> i >= middle ? positive.get(i - middle) : conjugate(positive.get(middle - i))));
    }

    private Token estimate(Token block, int lag) {
        Token sum = block.get(0).zero();
        for (int j = 0; j + lag < block.length(); j++) {
            sum = sum.add(conjugate(block.get(j)).multiply(block.get(j + lag)));
        }
        return sum.divide(Token.of(biased.booleanValue() ? block.length() : block.length() - lag));
    }

    private static Token conjugate(Token token) {
        return token.type().kind() == Type.Kind.COMPLEX
                ? Token.of(token.complexValue().conjugate())
                : token;
    }
}
