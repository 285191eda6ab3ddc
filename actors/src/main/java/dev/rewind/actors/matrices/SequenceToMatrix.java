package dev.rewind.actors.matrices;

import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Fills a matrix with tokens, row by row. */
public class SequenceToMatrix extends MatrixFraming {

    private final Input input;
    private final Output output = output("output").rate(() -> 1);

    public SequenceToMatrix() {
        this("1", Type.UNKNOWN);
    }

    SequenceToMatrix(String side, Type element) {
        super(side);
        input = input("input", element).rate(this::size);
    }

    @Override
    public void inferTypes() {
        if (input.type().kind() != Type.Kind.UNKNOWN) {
            output.atLeast(Type.matrixOf(input.type()));
        }
    }

    @Override
    public void fire() {
        output.send(Token.matrix(rows.intValue(), columns.intValue(), i -> input.take()));
    }
}
