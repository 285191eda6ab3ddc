package dev.rewind.engine.internal.message;

import dev.rewind.engine.internal.state.Image;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The messages that are sent from outside a run. Each is copied when it is sent, but which of its parts are frozen, and
 * so must not be copied, is known only when the run begins.
 */
public final class OutsideMessages {
    /** The copies of the mutable messages that were sent, and their originals. */
    private final IdentityHashMap<Object, Original> originals = new IdentityHashMap<>();

    /** A message as it was sent, with all the objects that it reached then. */
    private record Original(Object message, List<Object> parts, Image whenSent) {}

    /** The copy to put in the queue. */
    public Object copy(Object message) {
        Object copy = MessageCopier.forDelivery(message);
        if (copy != message) {
            List<Object> parts = partsOf(message);
            // A message that cannot be saved holds a collection of the JDK's own, which could not be frozen either.
            imageOf(parts).ifPresent(image -> originals.put(copy, new Original(message, parts, image)));
        }
        return copy;
    }

    private static List<Object> partsOf(Object message) {
        List<Object> parts = new ArrayList<>(List.of(message));
        if (!Shape.of(message.getClass()).isFlat()) {
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            seen.add(message);
            for (int i = 0; i < parts.size(); i++) {
                Shape.of(parts.get(i).getClass()).reach(parts.get(i), part -> {
                    if (!Shape.isInert(part) && !Ownership.isStatic(part) && seen.add(part)) {
                        parts.add(part);
                    }
                });
            }
        }
        return parts;
    }

    private static Optional<Image> imageOf(List<Object> parts) {
        Image.Builder builder = new Image.Builder(true);
        return parts.stream().allMatch(part -> builder.add(part) == null)
                ? Optional.of(builder.build())
                : Optional.empty();
    }

    /** Once the run has frozen what is shared: whether {@link #delivered} may give another message for any. */
    public boolean anyHasFrozenParts() {
        // Those that have stay known, since a rollback may make them pending again.
        originals.values().removeIf(original -> original.parts().stream().noneMatch(Ownership::isConstant));
        return !originals.isEmpty();
    }

    /** What to deliver for a pending message: its frozen parts are the originals after all. */
    public @Nullable Object delivered(@Nullable Object pending) {
        Original original = originals.get(pending);
        Image now = original == null ? null : imageOf(original.parts()).orElse(null);
        if (original == null || now == null) {
            return pending;
        }
        original.whenSent().restore();
        try {
            return MessageCopier.forDelivery(original.message());
        } finally {
            now.restore();
        }
    }
}
