package dev.rewind.engine;

import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A group of processes that a function makes. On several nodes each is made only where it runs, so this is the way to
 * its results. Only the engine implements this.
 *
 * @param <P> the class of the processes
 */
public interface Population<P> {
    /**
     * After each later run, takes a result from every process, on the node that has it. The consumer gets each with its
     * process's index, in the order of those, on the thread that called {@code run}.
     */
    <R extends @Nullable Object> void gather(Function<? super P, R> result, ObjIntConsumer<? super R> consumer);
}
