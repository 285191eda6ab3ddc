package dev.rewind.engine.spi;

import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A result to be taken from each of some processes after a run, where the process is, and handed to the caller.
 *
 * @param result takes a process's state
 * @param consumer takes each result with its process's place among them, in that order
 */
public record Gathering(
        int first, int count, Function<Object, @Nullable Object> result, ObjIntConsumer<@Nullable Object> consumer) {}
