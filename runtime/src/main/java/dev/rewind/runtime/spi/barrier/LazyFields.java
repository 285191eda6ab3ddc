package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.FieldRecord;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.spi.Ambient;
import org.jspecify.annotations.Nullable;

/**
 * Lets a frozen object fill a cache on first use. The build proves that a method without arguments always returns the
 * one value that it stores, so it does not matter which event runs it first, nor whether that event is undone.
 */
public final class LazyFields {
    /** A call of such a method on a frozen object, and the fields that it may set. */
    private record Fill(
            Object target, String fields, @Nullable Fill outer, Ambient ambient) {}

    private static final ThreadLocal<@Nullable Fill> FILLING = new ThreadLocal<>();

    private LazyFields() {}

    /**
     * Begins a call of the method, and returns what {@link #leave} needs. The objects that it makes take their hashes
     * from the fields' names, for an event's own count would depend on whether it came first.
     *
     * @param fields each between spaces
     */
    public static @Nullable Object enter(Object target, @Nullable Checkpoint owner, String fields) {
        if (owner == null || ((Owner) owner).journal.freeze == null) {
            return null;
        }
        Fill fill = new Fill(target, fields, FILLING.get(), Ambient.current());
        FILLING.set(fill);
        fill.ambient().beginOnce(fields.hashCode(), false);
        return fill;
    }

    /** Ends what {@link #enter} began. */
    public static void leave(@Nullable Object entered) {
        if (entered instanceof Fill fill) {
            fill.ambient().endOnce();
            FILLING.set(fill.outer());
        }
    }

    public static boolean isFilling(Object target, Object field) {
        Fill fill = FILLING.get();
        return fill != null
                && fill.target() == target
                && field instanceof FieldRecord record
                && fill.fields().contains(" " + record.name() + " ");
    }
}
