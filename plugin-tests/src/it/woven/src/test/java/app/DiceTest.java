package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.engine.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class DiceTest {
    @Test
    void aLibrarysGeneratorRewinds() {
        Dice dice = new Dice();
        long before = Checkpoint.of(dice).createCheckpoint();
        long first = dice.roll();
        Checkpoint.of(dice).rollback(before);
        assertEquals(first, dice.roll());
    }
}
