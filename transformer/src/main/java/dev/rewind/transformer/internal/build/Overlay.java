package dev.rewind.transformer.internal.build;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.internal.classes.ClassFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Class files laid over a folder of compiled classes. It keeps a copy of each, and of the original that it hides, so it
 * can tell its own files from those that a compiler has written since, and take them away again.
 */
public final class Overlay {
    private final Path classes;
    private final Path laid;
    private final Path hidden;

    /** Keeps its records in the work folder. */
    public Overlay(Path classes, Path work) {
        this.classes = classes;
        this.laid = work.resolve("classes");
        this.hidden = work.resolve("originals");
    }

    /** Whether every file that was laid is still in place. */
    public boolean isIntact() throws IOException {
        for (Map.Entry<String, byte[]> file : read(laid).entrySet()) {
            if (!AtomicFile.has(classes.resolve(file.getKey()), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** The folder's classes as they would be without the overlay. */
    public Map<String, byte[]> underneath() throws IOException {
        Map<String, byte[]> files = read(classes);
        Map<String, byte[]> originals = read(hidden);
        read(laid).forEach((name, bytes) -> {
            if (java.util.Arrays.equals(files.get(name), bytes)) {
                files.compute(name, (same, unused) -> originals.get(name));
            }
        });
        return files;
    }

    /** Replaces the overlay. A file whose content stays the same is not touched. */
    public void replace(Map<String, byte[]> files) throws IOException {
        Map<String, byte[]> originals = underneath();
        for (String name : read(laid).keySet()) {
            if (!files.containsKey(name)) {
                set(classes, name, originals);
                Files.deleteIfExists(hidden.resolve(name));
                Files.delete(laid.resolve(name));
            }
        }
        for (String name : files.keySet()) {
            set(hidden, name, originals);
            set(laid, name, files);
            set(classes, name, files);
        }
    }

    private static void set(Path folder, String name, Map<String, byte[]> from) throws IOException {
        byte[] bytes = from.get(name);
        if (bytes == null) {
            Files.deleteIfExists(folder.resolve(name));
        } else {
            AtomicFile.update(folder.resolve(name), bytes);
        }
    }

    private static Map<String, byte[]> read(Path folder) throws IOException {
        return Files.isDirectory(folder) ? ClassFiles.read(folder) : new TreeMap<>();
    }
}
