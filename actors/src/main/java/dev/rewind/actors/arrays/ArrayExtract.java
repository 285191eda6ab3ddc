package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Copies a slice of an array into an array of zeros. */
public final class ArrayExtract extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter sourcePosition =
            parameter("sourcePosition", "0", Type.INT).nonNegative().withPort();
    private final Parameter extractLength =
            parameter("extractLength", "1", Type.INT).nonNegative().withPort();
    private final Parameter destinationPosition =
            parameter("destinationPosition", "0", Type.INT).nonNegative().withPort();
    private final Parameter outputArrayLength =
            parameter("outputArrayLength", "1", Type.INT).nonNegative().withPort();

    @Override
    public void inferTypes() {
        output.atLeast(Type.arrayOf(Channels.elementType(input)));
    }

    @Override
    public void fire() {

        Token array = input.take();
        int from = sourcePosition.intValue();
        int to = destinationPosition.intValue();
        int length = extractLength.intValue();
        if (length > array.length() - from || length > outputArrayLength.intValue() - to) {
            throw new ModelException("a slice of " + length + " does not fit at " + from + " in an input of "
                    + array.length() + ", or at " + to + " in an output of " + outputArrayLength.intValue());
        }
        output.send(Token.array(
                Type.NIL,
                outputArrayLength.intValue(),
                i -> i >= to && i < to + length
                        ? array.get(from + i - to)
                        : array.get(0).zero()));
    }
}
