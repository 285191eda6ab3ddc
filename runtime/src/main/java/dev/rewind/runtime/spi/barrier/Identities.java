package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.internal.adapters.Hashing;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.calls.Replaces;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hashes that are the same on every run, in place of the JVM's identity hashes. Any thread may call it. */
public final class Identities {
    /** The field in which a transformed object keeps its hash. */
    public static final String HASH = "$HASH";

    private static final ClassValue<Field[]> HASH_FIELD = Clones.fieldsNamed(HASH);

    private Identities() {}

    /** What {@code new Object()} makes in transformed code. */
    public static final class Plain {
        private final int $HASH = next();

        @Override
        public int hashCode() {
            return $HASH;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }
    }

    /** The hash for a new object. */
    public static int next() {
        return Ambient.nextHash();
    }

    /** An object's hash; for enums and classes, that of the name, also inside a collection. */
    @Replaces(value = Object.class, name = "hashCode")
    public static int hashOf(Object object) {
        Class<?> type = object.getClass();
        return type == Integer.class
                        || type == String.class
                        || type == Long.class
                        || type == Double.class
                        || object instanceof Record
                ? object.hashCode()
                : Hashing.of(object);
    }

    @Replaces(value = Objects.class, name = "hashCode")
    public static int hashOrZero(@Nullable Object object) {
        return object == null ? 0 : hashOf(object);
    }

    @Replaces(Objects.class)
    public static int hash(@Nullable Object @Nullable ... values) {
        return hashOfAll(values);
    }

    @Replaces(value = Arrays.class, name = "hashCode")
    public static int hashOfAll(@Nullable Object @Nullable [] values) {
        int hash = values == null ? 0 : 1;
        for (int i = 0; values != null && i < values.length; i++) {
            hash = 31 * hash + hashOrZero(values[i]);
        }
        return hash;
    }

    @Replaces(Arrays.class)
    public static int deepHashCode(@Nullable Object @Nullable [] values) {
        int hash = values == null ? 0 : 1;
        for (int i = 0; values != null && i < values.length; i++) {
            Object value = values[i];
            // The JDK hashes an array of primitives, as the one element of another, after a first term of 31.
            int own = value instanceof Object[] nested
                    ? deepHashCode(nested)
                    : value != null && value.getClass().isArray()
                            ? Arrays.deepHashCode(new Object[] {value}) - 31
                            : hashOrZero(value);
            hash = 31 * hash + own;
        }
        return hash;
    }

    /** An object with no hash of ours keeps the JVM's, which no event may depend on. */
    @Replaces(System.class)
    public static int identityHashCode(@Nullable Object object) {
        if (object == null || object instanceof Enum || object instanceof Class) {
            return hashOrZero(object);
        }
        Field[] field = HASH_FIELD.get(object.getClass());
        if (field.length == 0) {
            Traps.check(
                    null,
                    "[random] the identity hash of an object that is not transformed, or that has a hashCode of its own,"
                            + " differs on every run. Give the object a number, and use that.");
            return System.identityHashCode(object);
        }
        try {
            return field[0].getInt(object);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
