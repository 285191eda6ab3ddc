package dev.rewind.runtime.internal;

import dev.rewind.runtime.Checkpoint;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps what static fields reach out of every checkpoint. A class calls it at the end of its initialization. */
public final class Statics {
    private Statics() {}

    /** Makes a write to anything that these values reach an error, once there are checkpoints. */
    public static void freeze(@Nullable Object... values) {
        tag(Ownership.STATIC, values);
    }

    /** As {@link #freeze}, for a woven library: a write is an error only in a simulation's event. */
    public static void guard(@Nullable Object... values) {
        tag(Ownership.LIBRARY, values);
    }

    /** Leaves all that these values reach unlogged: for static state that lenient mode let through. */
    public static void ignore(@Nullable Object... values) {
        tag(Ownership.IGNORED, values);
    }

    private static void tag(Checkpoint owner, @Nullable Object[] values) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>();
        for (Object value : values) {
            if (value != null) {
                waiting.push(value);
            }
        }
        while (!waiting.isEmpty()) {
            Object object = waiting.pop();
            Shape shape = Shape.of(object.getClass());
            if (shape.isInert() || !seen.add(object) || Ownership.isStatic(object)) {
                continue;
            }
            Ownership.staticTags |= shape.isMutable() && !(object instanceof Journaled);
            Ownership.set(object, owner);
            shape.reach(object, waiting::push);
        }
    }
}
