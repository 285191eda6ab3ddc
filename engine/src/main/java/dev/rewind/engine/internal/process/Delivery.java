package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.queue.Events;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The event that a process had last been given when it threw.
 *
 * @param message its text, which is empty if it has no message. Most failures are undone, and nobody asks for theirs.
 */
public record Delivery(int sender, Supplier<String> message) {
    /** The event with a third word and a payload. */
    public static Delivery of(long route, @Nullable Object payload) {
        return new Delivery(Events.senderOf(route), () -> payload == null ? "" : ValueText.of(payload));
    }
}
