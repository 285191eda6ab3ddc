package dev.rewind.model.internal.load;

import dev.rewind.model.internal.graph.Listeners;
import dev.rewind.model.internal.moml.Folders;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to run. */
public record Request(
        Folders folders,
        Map<String, String> overrides,
        ClassLoader loader,
        long seed,
        @Nullable Double until,
        @Nullable Integer iterations,
        Listeners listeners) {
    /** The same, with more parameters replaced, and another seed. */
    public Request varied(Map<String, String> more, long newSeed) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.putAll(more);
        return new Request(folders, all, loader, newSeed, until, iterations, listeners);
    }

    /** The same, with its results going elsewhere. */
    public Request heardBy(Listeners others) {
        return new Request(folders, overrides, loader, seed, until, iterations, others);
    }

    /** The model's file. */
    public Path file() {
        return folders.model();
    }
}
