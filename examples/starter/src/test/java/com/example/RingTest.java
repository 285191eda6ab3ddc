package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.rewind.engine.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RingTest {
    @Test
    void twoThreadsGiveTheResultOfOne() {
        assertEquals(Ring.run(Engine.sequential()), Ring.run(Engine.optimistic(2)));
    }

    @Test
    void theLibraryDescribesTheActor() throws Exception {
        String library = Files.readString(Path.of("target/classes/META-INF/rewind/library.xml"));
        assertTrue(library.contains("com.example.RunningTotal"));
    }
}
