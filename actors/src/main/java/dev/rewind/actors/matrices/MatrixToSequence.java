package dev.rewind.actors.matrices;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.StateSpace;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the elements of a matrix, row by row. With {@code enforceMatrixSize}, another shape than the one given is an error. */
public final class MatrixToSequence extends MatrixFraming {

    private final Input input = input("input").rate(1);
    private final Output output = output("output").rate(this::size);
    private final Parameter enforceMatrixSize = parameter("enforceMatrixSize", "true", Type.BOOLEAN);

    public MatrixToSequence() {
        super("1");
    }

    @Override
    public void inferTypes() {
        output.atLeast(input.type().element());
    }

    @Override
    public void fire() {
        Token matrix = input.take();
        if (enforceMatrixSize.booleanValue()) {
            StateSpace.requireSize("the input", matrix, rows.intValue(), columns.intValue());
        }
        Channels.sendAll(matrix, output);
    }
}
