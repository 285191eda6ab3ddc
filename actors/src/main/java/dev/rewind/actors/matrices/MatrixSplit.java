package dev.rewind.actors.matrices;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Cuts a matrix into tiles of the given heights and widths, and sends them in row order. Beyond the input lie zeros. */
public final class MatrixSplit extends Actor {
    private final Parameter rowSplit = parameter("rowSplit", "{1}", Type.arrayOf(Type.INT));
    private final Parameter columnSplit = parameter("columnSplit", "{1}", Type.arrayOf(Type.INT));
    private final Input input = input("input").rate(1);
    private final Output output = output("output")
            .rate(() -> rowSplit.value().length() * columnSplit.value().length());

    @Override
    public void fire() {
        Token matrix = input.take();
        int top = 0;
        for (Token height : rowSplit.value().elements()) {
            int left = 0;
            for (Token width : columnSplit.value().elements()) {
                output.send(tile(matrix, top, left, height.intValue(), width.intValue()));
                left += width.intValue();
            }
            top += height.intValue();
        }
    }

    private static Token tile(Token matrix, int top, int left, int height, int width) {
        return Token.matrix(height, width, i -> {
            int row = top + i / width;
            int column = left + i % width;
            return row < matrix.rows() && column < matrix.columns()
                    ? matrix.get(row, column)
                    : matrix.get(0).zero();
        });
    }
}
