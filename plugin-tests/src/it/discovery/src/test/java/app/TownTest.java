package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.engine.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class TownTest {
    @Test
    void onlyTheModelAndItsStateAreRollbackable() {
        assertTrue(Rollbackable.class.isAssignableFrom(Shop.class));
        assertTrue(Rollbackable.class.isAssignableFrom(Perishable.class));
        assertFalse(Rollbackable.class.isAssignableFrom(Town.class));
        assertFalse(Rollbackable.class.isAssignableFrom(Report.class));
    }

    @Test
    void everyEngineGivesOneAnswer() {
        assertEquals(Town.run(Engine.sequential()), Town.run(Engine.stressed(2, 5)));
        assertEquals(Town.run(Engine.sequential()), Town.run(Engine.verifying()));
    }
}
