package app;

import static org.junit.jupiter.api.Assertions.*;
import dev.rewind.engine.*;
import dev.rewind.runtime.*;
import org.junit.jupiter.api.Test;

class CounterTest {
    @Test
    void theEngineRefusesToSpeculateOnAClassThatWasNotTransformed() {
        Simulation simulation = new Simulation(1);
        simulation.add("a", new Counter());
        simulation.add("b", new Counter());
        String message = assertThrows(SimulationException.class, () -> simulation.run(Engine.optimistic(2))).getMessage();
        assertTrue(message.contains("app.Counter") && message.contains("rewind-maven-plugin"), message);
    }
}
