package dev.rewind.runtime.internal.calls;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the fields of a JDK object that no public method can put back: a SplittableRandom only goes forward,
 * a StringJoiner only grows, and a summary's minimum only falls. A stand-in would not do, for they or their getters are
 * final, and untransformed code would read the stale original. So this uses {@code sun.misc.Unsafe}, and only once such
 * an object is saved.
 */
final class RawFields {
    private record Slot(MethodHandle getter, MethodHandle setter) {}

    private final Class<?> type;

    /** Any thread may fill it in: all would make the same immutable list. */
    private volatile @Nullable List<Slot> slots;

    private volatile @Nullable List<Slot> references;

    RawFields(Class<?> type) {
        this.type = type;
    }

    long[] read(Object object) {
        try {
            List<Slot> all = slots();
            long[] values = new long[all.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = (long) all.get(i).getter().invokeExact(object);
            }
            return values;
        } catch (Throwable e) {
            throw closed(e);
        }
    }

    <T> T write(T object, long[] values) {
        try {
            List<Slot> all = slots();
            for (int i = 0; i < values.length; i++) {
                all.get(i).setter().invokeExact((Object) object, values[i]);
            }
            return object;
        } catch (Throwable e) {
            throw closed(e);
        }
    }

    /** For a class whose references are strings and arrays of strings. */
    @Nullable
    Object[] readWithStrings(Object object) {
        try {
            List<Slot> all = references();
            @Nullable Object[] values = new Object[all.size() + 1];
            for (int i = 0; i < all.size(); i++) {
                values[i] = detached(all.get(i).getter().invoke(object));
            }
            values[all.size()] = read(object);
            return values;
        } catch (Throwable e) {
            throw closed(e);
        }
    }

    <T> T writeWithStrings(T object, @Nullable Object[] values) {
        try {
            List<Slot> all = references();
            for (int i = 0; i < all.size(); i++) {
                all.get(i).setter().invoke(object, detached(values[i]));
            }
            return write(object, (long[]) Objects.requireNonNull(values[all.size()]));
        } catch (Throwable e) {
            throw closed(e);
        }
    }

    private static @Nullable Object detached(@Nullable Object value) {
        return value instanceof String[] parts ? parts.clone() : value;
    }

    private IllegalStateException closed(Throwable cause) {
        return new IllegalStateException(
                "[jdk-state] this JVM does not let Rewind save a " + type.getName() + ". Run with --add-modules"
                        + " jdk.unsupported and --sun-misc-unsafe-memory-access=allow, or use another type.",
                cause);
    }

    private List<Slot> slots() throws ReflectiveOperationException {
        List<Slot> known = slots;
        if (known == null) {
            slots = known = find(true);
        }
        return known;
    }

    private List<Slot> references() throws ReflectiveOperationException {
        List<Slot> known = references;
        if (known == null) {
            references = known = find(false);
        }
        return known;
    }

    private List<Slot> find(boolean primitives) throws ReflectiveOperationException {
        List<Slot> found = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive() == primitives) {
                found.add(slot(field));
            }
        }
        return List.copyOf(found);
    }

    private static Slot slot(Field field) throws ReflectiveOperationException {
        Class<?> unsafeClass = Class.forName("sun.misc.Unsafe");
        Field instance = unsafeClass.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Object offset = unsafeClass.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
        Class<?> own = field.getType();
        Class<?> raw =
                own == double.class ? long.class : own == String.class || own == String[].class ? Object.class : own;
        String kind = Map.of(long.class, "Long", int.class, "Int", Object.class, "Object")
                .get(raw);
        if (kind == null || own == Object.class) {
            throw new NoSuchFieldException("unexpected field " + field);
        }
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodHandle get = lookup.unreflect(unsafeClass.getMethod("get" + kind, Object.class, long.class));
        MethodHandle put = lookup.unreflect(unsafeClass.getMethod("put" + kind, Object.class, long.class, raw));
        Class<?> carrier = raw.isPrimitive() ? long.class : Object.class;
        return new Slot(
                MethodHandles.explicitCastArguments(
                        MethodHandles.insertArguments(get.bindTo(unsafe), 1, offset),
                        MethodType.methodType(carrier, Object.class)),
                MethodHandles.explicitCastArguments(
                        MethodHandles.insertArguments(put.bindTo(unsafe), 1, offset),
                        MethodType.methodType(void.class, Object.class, carrier)));
    }
}
