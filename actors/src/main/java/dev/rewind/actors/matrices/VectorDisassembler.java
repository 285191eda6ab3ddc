package dev.rewind.actors.matrices;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends each element of a column or a row on the channel of its index, as far as both go. */
public final class VectorDisassembler extends Actor {

    private final Input input = input("input", Type.matrixOf(Type.DOUBLE)).awaited();
    private final Output output = output("output", Type.DOUBLE).multiport();

    @Override
    public void fire() {
        Token vector = input.take();
        if (vector.rows() > 1 && vector.columns() > 1) {
            throw new ModelException(
                    "its input must be a column or a row, and is " + vector.rows() + "x" + vector.columns());
        }
        for (int i = 0; i < vector.length(); i++) {
            output.send(i, vector.get(i));
        }
    }
}
