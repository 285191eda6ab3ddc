package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelRun;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.moml.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of running a model that loaded.
 *
 * @param run null if a fault cut the run short
 * @param faults that fault, or those that actors raised when the run was over
 */
public record Attempt(Environment environment, @Nullable ModelRun run, List<Fault> faults) {
    /** The run, if nothing failed. */
    public ModelRun orThrow() {
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return requireNonNull(run);
    }
}
