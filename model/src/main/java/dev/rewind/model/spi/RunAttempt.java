package dev.rewind.model.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of running a model that loaded.
 *
 * @param run null if a fault cut the run short
 * @param faults that fault, or those that actors raised when the run was over
 */
public record RunAttempt(LoadedModel model, @Nullable ModelRun run, List<Fault> faults) {
    /** The run, if nothing failed. */
    public ModelRun orThrow() {
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return requireNonNull(run);
    }
}
