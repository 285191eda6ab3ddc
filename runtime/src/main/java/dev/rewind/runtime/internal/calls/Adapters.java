package dev.rewind.runtime.internal.calls;

import dev.rewind.runtime.internal.Adapter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JDK classes that are saved and restored from outside. */
public final class Adapters {
    private static final Map<Class<?>, Adapter<?>> ALL = Map.of();

    private Adapters() {}

    /** The adapter for exactly this JDK class, if it has one. */
    public static @Nullable Adapter<?> forClass(Class<?> type) {
        return ALL.get(type);
    }
}
