package app;

public class Board {
    public final int[] cells = new int[9];

    public void play(int cell) {
        cells[cell] = Rules.mark();
    }
}
