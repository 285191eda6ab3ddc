package dev.rewind.engine.spi;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.snapshot.SnapshotReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a snapshot says of the run that wrote it.
 *
 * @param recipe how to build its model; empty if only its own program can
 * @param settings as its {@link Vocabulary} had them
 */
public record SnapshotSummary(List<String> recipe, Map<String, String> settings) {
    /**
     * Checks a file, and reads its summary.
     *
     * @throws SimulationException if it is not a whole snapshot
     */
    public static SnapshotSummary of(Path file) {
        try (SnapshotReader reader = new SnapshotReader(file)) {
            return new SnapshotSummary(reader.header().recipe(), reader.header().settings());
        }
    }
}
