package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.engine.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class BranchTest {
    @Test
    void stateFromAnotherModuleRollsBack() {
        Branch branch = new Branch();
        long before = Checkpoint.of(branch).createCheckpoint();
        branch.sell(5);
        assertEquals("1 5 5", branch.toString());
        Checkpoint.of(branch).rollback(before);
        assertEquals("0 0 0", branch.toString());
    }
}
