package dev.rewind.model.spi;

import dev.rewind.model.PtolemyVersion;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to run. */
public record RunRequest(
        ModelFolders folders,
        Map<String, String> overrides,
        ClassLoader loader,
        long seed,
        @Nullable Double until,
        @Nullable Integer iterations,
        @Nullable PtolemyVersion version,
        RunListeners listeners) {
    /** The same, with more parameters replaced, and another seed. */
    public RunRequest varied(Map<String, String> more, long newSeed) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.putAll(more);
        return new RunRequest(folders, all, loader, newSeed, until, iterations, version, listeners);
    }

    /** The same, with its results going elsewhere. */
    public RunRequest heardBy(RunListeners others) {
        return new RunRequest(folders, overrides, loader, seed, until, iterations, version, others);
    }

    /** The model's file. */
    public Path file() {
        return folders.model();
    }
}
