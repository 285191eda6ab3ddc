package dev.rewind.actors.matrices;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends a block of a matrix. */
public final class SubMatrix extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter row = parameter("row", "0", Type.INT).withPort();
    private final Parameter column = parameter("column", "0", Type.INT).withPort();
    private final Parameter rowSpan = parameter("rowSpan", "1", Type.INT).withPort();
    private final Parameter columnSpan = parameter("columnSpan", "1", Type.INT).withPort();

    @Override
    public void fire() {
        Token matrix = input.take();
        int width = columnSpan.intValue();
        output.send(Token.matrix(
                rowSpan.intValue(), width, i -> matrix.get(row.intValue() + i / width, column.intValue() + i % width)));
    }
}
