package dev.rewind.actors.matrices;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/**
 * Tiles {@code rows} times {@code columns} matrices, which come in row order. The first column gives the tiles' heights,
 * and the first row their widths.
 */
public final class MatrixJoin extends Actor {
    private final Parameter rows = parameter("rows", "1", Type.INT).positive();
    private final Parameter columns = parameter("columns", "1", Type.INT).positive();
    private final Input input =
            input("input").rate(() -> Sizes.bounded("rows times columns", (long) rows.intValue() * columns.intValue()));
    private final Output output = output("output").rate(() -> 1);

    @Override
    public void fire() {
        int across = columns.intValue();
        Token tiles = Channels.takeArray(input, rows.intValue() * across);
        int[] tops = new int[rows.intValue() + 1];
        int[] lefts = new int[across + 1];
        for (int i = 1; i < tops.length; i++) {
            tops[i] = tops[i - 1] + tiles.get((i - 1) * across).rows();
        }
        for (int i = 1; i < lefts.length; i++) {
            lefts[i] = lefts[i - 1] + tiles.get(i - 1).columns();
        }
        int height = tops[tops.length - 1];
        int width = lefts[across];
        Token[] cells = new Token[Sizes.bounded("the size of the result", (long) height * width)];
        for (int t = 0; t < tiles.length(); t++) {
            Token tile = tiles.get(t);
            int top = tops[t / across];
            int left = lefts[t % across];
            for (int i = 0; i < Math.min(tile.rows(), height - top); i++) {
                for (int j = 0; j < Math.min(tile.columns(), width - left); j++) {
                    cells[(top + i) * width + left + j] = tile.get(i, j);
                }
            }
        }
        Token zero = tiles.get(0).get(0).zero();
        output.send(Token.matrix(height, width, i -> cells[i] == null ? zero : cells[i]));
    }
}
