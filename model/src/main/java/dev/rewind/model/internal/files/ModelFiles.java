package dev.rewind.model.internal.files;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.config.spi.TextFile;
import dev.rewind.model.ModelException;
import dev.rewind.model.spi.ModelFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The files that a model reads and writes, from any thread. They lie where {@link ModelFolders} allows.
 * A read never sees the run's own writes, since whether it came before one would depend on the engine.
 */
final class ModelFiles {
    private final ModelFolders folders;
    private final Map<Path, String> originals = new HashMap<>();
    private final Set<Path> created = new HashSet<>();
    private final Map<Path, AtomicFile> growing = new LinkedHashMap<>();

    /** The files that the run has changed. */
    private final Set<Path> changed = new HashSet<>();

    private Consumer<Object[]> transcript = entry -> {};

    ModelFiles(ModelFolders folders) {
        this.folders = folders;
    }

    synchronized List<String> readLines(String name) {
        try {
            String text = name.isEmpty() ? TextFile.read(System.in, Path.of("standard input")) : original(source(name));
            return text.lines().toList();
        } catch (InputException refused) {
            throw new ModelException(
                    "cannot read " + String.valueOf(refused.getMessage()).replace(": error: ", ": "), refused);
        } catch (IOException | InvalidPathException unreadable) {
            throw new ModelException(
                    "cannot read " + name
                            + (unreadable instanceof NoSuchFileException ? ": there is no such file" : ""),
                    unreadable);
        }
    }

    synchronized void write(String name, String text) {
        change(name, file -> AtomicFile.write(file, text));
    }

    synchronized void transcribeWith(Consumer<Object[]> keeper) {
        transcript = keeper;
    }

    /** A file is to seem as it was when the first run began, whatever that run has made of it. */
    synchronized void replay(Object[] entry) {
        String name = (String) entry[1];
        if (entry[0].equals("append")) {
            grow(name, (String) entry[2], (Boolean) entry[3]);
            return;
        }
        try {
            Path file = target(name);
            changed.add(file);
            if (entry[0].equals("created")) {
                created.add(file);
            } else {
                originals.put(file, (String) entry[2]);
            }
        } catch (IOException unusable) {
            throw new ModelException("cannot write " + name + ": " + unusable.getMessage(), unusable);
        }
    }

    synchronized void append(String name, String text, boolean keep) {
        grow(name, text, keep);
        transcript.accept(new Object[] {"append", name, text, keep});
    }

    private void grow(String name, String text, boolean keep) {
        change(name, file -> {
            AtomicFile open = growing.get(file);
            if (open == null) {
                open = AtomicFile.open(file);
                growing.put(file, open);
                open.writer().write(keep ? originals.getOrDefault(file, "") : "");
            }
            open.writer().write(text);
        });
    }
    /** Puts the files that were appended to in place. */
    synchronized void finish() throws IOException {
        for (AtomicFile file : growing.values()) {
            try (file) {
                file.keep();
            }
        }
        growing.clear();
    }

    synchronized void abandon() throws IOException {
        for (AtomicFile file : growing.values()) {
            file.close();
        }
        growing.clear();
    }

    private Path target(String name) throws IOException {
        return allowed(name, ModelFolders.real(folders.home().resolve(path(name))));
    }

    private interface Change {
        void make(Path file) throws IOException;
    }

    private void change(String name, Change change) {
        try {
            Path file = target(name);
            if (file.equals(folders.model().toRealPath())) {
                throw new ModelException(name + " is the model itself; name another file");
            }
            if (changed.add(file) && (!Files.exists(file) || Files.isRegularFile(file))) {
                boolean isNew = !Files.exists(file) && created.add(file);
                transcript.accept(
                        isNew ? new Object[] {"created", name} : new Object[] {"original", name, original(file)});
            }
            change.make(file);
        } catch (IOException | InvalidPathException | InputException unwritable) {
            String cause = String.valueOf(unwritable.getMessage());
            throw new ModelException(
                    cause.startsWith("cannot write ") ? cause : "cannot write " + name + ": " + cause, unwritable);
        }
    }

    private String original(Path file) throws IOException {
        if (created.contains(file)) {
            throw new NoSuchFileException(file.toString());
        }
        String text = originals.get(file);
        if (text == null) {
            text = TextFile.read(file);
            originals.put(file, text);
        }
        return text;
    }

    private Path source(String name) throws IOException {
        Path beside = ModelFolders.real(folders.home().resolve(path(name)));
        boolean isBeside = Files.exists(beside) && !created.contains(beside);
        return allowed(name, isBeside ? beside : Path.of(path(name)).toRealPath());
    }

    private Path allowed(String name, Path file) throws IOException {
        if (!folders.mayUse(file)) {
            throw new ModelException(name + ModelFolders.OUTSIDE);
        }
        return file;
    }

    private static String path(String name) {
        return name.startsWith("file:") ? name.substring("file:".length()) : name;
    }
}
