package dev.rewind.actors.arrays;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the first most extreme element of an array, and its index. */
abstract class ArrayExtreme extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Output index = output("index", Type.INT);
    private final boolean largest;

    ArrayExtreme(boolean largest) {
        this.largest = largest;
    }

    @Override
    public void inferTypes() {
        output.atLeast(Channels.elementType(input));
    }

    @Override
    public void fire() {
        Token array = input.take();
        int best = 0;
        for (int i = 1; i < array.length(); i++) {
            best = (largest
                            ? array.get(best).isLessThan(array.get(i))
                            : array.get(i).isLessThan(array.get(best)))
                    ? i
                    : best;
        }
        output.send(array.get(best));
        index.send(best);
    }
}
