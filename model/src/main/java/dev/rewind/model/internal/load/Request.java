package dev.rewind.model.internal.load;

import dev.rewind.model.internal.graph.Listeners;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to run. */
public record Request(
        Path file,
        List<Path> classFolders,
        Map<String, String> overrides,
        ClassLoader loader,
        long seed,
        @Nullable Double until,
        @Nullable Integer iterations,
        Listeners listeners) {
    /** The same, with its results going elsewhere. */
    public Request heardBy(Listeners others) {
        return new Request(file, classFolders, overrides, loader, seed, until, iterations, others);
    }
}
