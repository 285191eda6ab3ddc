package dev.rewind.actors.matrices;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the elements of a matrix of doubles, row by row. {@code rows} and {@code columns} give the rate. */
public final class MatrixToDouble extends MatrixFraming {

    private final Input input = input("input", Type.matrixOf(Type.DOUBLE)).rate(1);
    private final Output output = output("output", Type.DOUBLE).rate(this::size);

    public MatrixToDouble() {
        super("2");
    }

    @Override
    public void fire() {
        Channels.sendAll(input.take(), output);
    }
}
