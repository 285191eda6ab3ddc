package dev.rewind.experiments.spi;

import dev.rewind.experiments.SweepResult;
import dev.rewind.model.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a sweep. */
public record SweepSettings(
        Source source,
        Map<String, List<Token>> factors,
        int replications,
        @Nullable Long seed,
        int threads,
        @Nullable Path output,
        Consumer<String> notices,
        Consumer<? super SweepResult.Run> listener) {
    /** Reads the model. */
    public interface Source {
        Subject open() throws IOException;
    }
}
