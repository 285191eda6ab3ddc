package app;

public class Player extends dev.rewind.model.Actor {
    private final Board board = new Board();

    @Override
    public void fire() {
        board.play(0);
    }
}
