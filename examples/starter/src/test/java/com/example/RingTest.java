package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RingTest {
    @Test
    void twoThreadsGiveTheResultOfOne() {
        assertEquals(Ring.run(Engine.sequential()), Ring.run(Engine.optimistic(2)));
    }

    /** A process of the test's own, which the plugin's transform-tests goal makes reversible. */
    static class Probe implements LogicalProcess<Station.Event> {
        final List<Double> arrivals = new ArrayList<>();

        @Override
        public void handle(Context<Station.Event> context, Station.Event event) {
            arrivals.add(context.now());
        }
    }

    @Test
    void aStationPassesOnBothItsJobs() {
        Simulation simulation = new Simulation(42);
        Probe probe = new Probe();
        simulation.add("station", new Station(simulation.add("probe", probe)));
        simulation.run(Engine.verifying());
        assertEquals(2, probe.arrivals.size());
    }

    @Test
    void theLibraryDescribesTheActor() throws Exception {
        String library = Files.readString(Path.of("target/classes/META-INF/rewind/library.xml"));
        assertTrue(library.contains("com.example.RunningTotal"));
    }
}
