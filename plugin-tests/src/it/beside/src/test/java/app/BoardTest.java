package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.engine.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class BoardTest {
    @Test
    void theCopyRollsBackAndTheOriginalIsPlain() {
        undo.app.Board board = new undo.app.Board();
        long empty = Checkpoint.of(board).createCheckpoint();
        board.play(4);
        assertEquals(7, board.cells[4]);
        Checkpoint.of(board).rollback(empty);
        assertEquals(0, board.cells[4]);
        assertFalse(Rollbackable.class.isAssignableFrom(Board.class));
    }
}
