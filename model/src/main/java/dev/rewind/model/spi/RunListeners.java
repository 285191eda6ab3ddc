package dev.rewind.model.spi;

import dev.rewind.model.Sample;
import dev.rewind.model.SentToken;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's results go. Each is called on the thread that runs the model, in event order.
 *
 * @param printed takes each line of the output again, bare, after the full name of the actor that printed it
 * @param states takes each state that a state machine enters
 */
public record RunListeners(
        Consumer<String> output,
        Consumer<String> warnings,
        @Nullable Consumer<Sample> samples,
        @Nullable Consumer<SentToken> tokens,
        @Nullable BiConsumer<String, String> printed,
        @Nullable Consumer<StateEntry> states) {
    /** For a run that is neither traced nor reported. */
    public RunListeners(Consumer<String> output, Consumer<String> warnings, @Nullable Consumer<Sample> samples) {
        this(output, warnings, samples, null, null, null);
    }
}
