package dev.rewind.model.internal.load;

import dev.rewind.model.internal.graph.Listeners;
import dev.rewind.model.internal.moml.Folders;
import java.nio.file.Path;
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
    /** The same, with its results going elsewhere. */
    public Request heardBy(Listeners others) {
        return new Request(folders, overrides, loader, seed, until, iterations, others);
    }

    /** The model's file. */
    public Path file() {
        return folders.model();
    }
}
