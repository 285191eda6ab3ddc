package dev.rewind.engine.spi;

import dev.rewind.engine.Progress;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an engine asks of a run, beside its kind.
 *
 * @param threads the most that it may use
 * @param stress the seed of a stressed engine
 * @param listener who is told of the run's progress
 * @param network the other nodes, if it runs on several
 * @param keeping its snapshots and its trace
 */
public record RunOptions(
        int threads,
        OptionalLong stress,
        Consumer<? super Progress> listener,
        @Nullable Network network,
        Keeping keeping) {}
