package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.internal.TextFile;
import dev.rewind.model.ModelException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that a model reads and writes, from any thread. They lie under the model's folder or the working directory.
 * A read never sees the run's own writes, since whether it came before one would depend on the engine.
 */
final class ModelFiles {
    private final Path model;
    private final Map<Path, byte[]> originals = new HashMap<>();
    private final Set<Path> created = new HashSet<>();

    ModelFiles(Path model) {
        this.model = model;
    }

    synchronized List<String> readLines(String name) {
        try {
            byte[] bytes = name.isEmpty() ? System.in.readAllBytes() : original(source(name));
            return new String(bytes, StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .lines()
                    .toList();
        } catch (IOException | InvalidPathException unreadable) {
            throw new ModelException(
                    "cannot read " + name
                            + (unreadable instanceof NoSuchFileException ? ": there is no such file" : ""),
                    unreadable);
        }
    }

    synchronized void write(String name, String text) {
        try {
            Path file = allowed(name, real(folder().resolve(path(name))));
            if (file.equals(model.toRealPath())) {
                throw new ModelException(name + " is the model itself; name another file");
            }
            if (!Files.exists(file)) {
                created.add(file);
            } else if (Files.isRegularFile(file) && !created.contains(file)) {
                original(file);
            }
            TextFile.write(file, text);
        } catch (IOException | InvalidPathException | InputException unwritable) {
            throw new ModelException("cannot write " + name + ": " + unwritable.getMessage(), unwritable);
        }
    }

    private byte[] original(Path file) throws IOException {
        if (created.contains(file)) {
            throw new NoSuchFileException(file.toString());
        }
        byte[] bytes = originals.get(file);
        if (bytes == null) {
            bytes = Files.readAllBytes(file);
            originals.put(file, bytes);
        }
        return bytes;
    }

    private Path source(String name) throws IOException {
        Path beside = real(folder().resolve(path(name)));
        boolean isBeside = Files.exists(beside) && !created.contains(beside);
        return allowed(name, isBeside ? beside : Path.of(path(name)).toRealPath());
    }

    private Path allowed(String name, Path file) throws IOException {
        if (!file.startsWith(folder()) && !file.startsWith(Path.of("").toRealPath())) {
            throw new ModelException(
                    name + " is outside the model's folder and the working directory; move it into one of them");
        }
        return file;
    }

    private Path folder() throws IOException {
        return requireNonNull(model.toRealPath().getParent());
    }

    /** Without links or dots, though it need not exist. */
    private static Path real(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent == null || Files.exists(file)) {
            return file.toRealPath();
        }
        Path plain = real(parent).resolve(requireNonNull(file.getFileName())).normalize();
        return Files.exists(plain) ? plain.toRealPath() : plain;
    }

    private static String path(String name) {
        return name.startsWith("file:") ? name.substring("file:".length()) : name;
    }
}
