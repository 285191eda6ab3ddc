package dev.rewind.actors.matrices;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** When every channel has a token, sends them as a column, or as a row. */
public final class VectorAssembler extends Actor {

    private final Input input = input("input", Type.DOUBLE).multiport().rate(1);
    private final Output output = output("output", Type.matrixOf(Type.DOUBLE));
    private final Parameter isColumn = parameter("isColumn", "true", Type.BOOLEAN);

    @Override
    public void fire() {
        boolean column = isColumn.booleanValue();
        output.send(Token.matrix(column ? input.width() : 1, column ? 1 : input.width(), input::take));
    }
}
