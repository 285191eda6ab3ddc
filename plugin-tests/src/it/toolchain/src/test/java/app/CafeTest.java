package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class CafeTest {
    @Test
    void stateInGeneratedAndTestSourcesRollsBackInANamedModule() throws Exception {
        Regular regular = new Regular();
        long before = Checkpoint.of(regular).createCheckpoint();
        regular.visit();
        assertEquals("caf\u00e9", regular.cafe.sign);
        Checkpoint.of(regular).rollback(before);
        assertEquals("0 0 ", regular.visits + " " + regular.cafe.order.till().coins + " " + regular.cafe.sign);
        assertEquals("app", Cafe.class.getModule().getName());
        assertEquals("price", Cafe.class.getDeclaredMethod("serve", int.class).getParameters()[0].getName());
    }
}
