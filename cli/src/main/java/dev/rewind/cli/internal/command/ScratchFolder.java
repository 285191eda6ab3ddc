package dev.rewind.cli.internal.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which closing deletes with all that is in it. */
public record ScratchFolder(Path path) implements Closeable {
    public static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("rewind"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> walk = Files.walk(path)) {
            for (Path file : walk.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
