package dev.rewind.model.internal.graph;

import dev.rewind.model.Sample;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a run's results go. Each is called on the thread that runs the model, in event order. */
public record Listeners(
        Consumer<String> output,
        Consumer<String> warnings,
        @Nullable Consumer<Sample> samples) {}
