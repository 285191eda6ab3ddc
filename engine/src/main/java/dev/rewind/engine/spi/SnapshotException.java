package dev.rewind.engine.spi;

import dev.rewind.engine.SimulationException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A snapshot cannot be written or read. It is the cause of the {@code SimulationException} that says so. */
public final class SnapshotException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private SnapshotException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The error for a file, with a sentence or two on what is wrong and what to do. */
    public static SimulationException of(Path file, String problem, @Nullable Throwable cause) {
        String message = "[snapshot] " + file + ": " + problem;
        return new SimulationException(message, new SnapshotException(message, cause));
    }
}
