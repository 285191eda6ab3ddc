package dev.rewind.runtime.spi;

import dev.rewind.runtime.internal.journal.Adapted;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Saves and restores a mutable JDK object through its public methods. A rewritten call site passes the object to {@link
 * Adapted#touch} before each call that may change it.
 *
 * @param <T> the JDK class
 */
public interface Adapter<T> {
    /** Names the adapter of the classes that implement an interface, so that the journal need not know them. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Of {
        Class<? extends Adapter<Object>> value();
    }

    /** The whole state, as a value that is never changed afterwards and that {@code Objects.deepEquals} compares. */
    @Nullable
    Object save(T object);

    /** Puts back a saved state. */
    void restore(T object, @Nullable Object saved);

    /** A new object with the same state, holding what {@code copier} gives for each reference. */
    T copy(T object, UnaryOperator<@Nullable Object> copier);

    /** Gives the visitor each object, not null, that this one holds. */
    default void reach(T object, Consumer<Object> visitor) {}
}
