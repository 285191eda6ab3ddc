package dev.rewind.actors.streams;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the elements of an array. With {@code enforceArrayLength}, a length other than {@code arrayLength} is an error. */
public final class ArrayToSequence extends Actor {
    private final Parameter arrayLength =
            parameter("arrayLength", "1", Type.INT).nonNegative();
    private final Parameter enforceArrayLength = parameter("enforceArrayLength", "true", Type.BOOLEAN);
    private final Input input = input("input").rate(1);
    private final Output output = output("output").rate(arrayLength::intValue);

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    @Override
    public void fire() {
        Token array = input.take();
        if (enforceArrayLength.booleanValue() && array.length() != arrayLength.intValue()) {
            throw new ModelException(
                    "the array has " + array.length() + " elements, but arrayLength is " + arrayLength.intValue());
        }
        Channels.sendAll(array, output);
    }
}
