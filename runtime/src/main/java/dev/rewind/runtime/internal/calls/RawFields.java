package dev.rewind.runtime.internal.calls;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the numbers inside a JDK object that no public method can put back: a SplittableRandom only goes
 * forward, and a summary's minimum only falls. A stand-in would not do, for their getters are final, and untransformed
 * code would read the stale original. So this uses {@code sun.misc.Unsafe}, and only once such an object is saved.
 */
final class RawFields {
    private record Slot(MethodHandle getter, MethodHandle setter) {}

    private final Class<?> type;

    /** Any thread may fill it in: all would make the same immutable list. */
    private volatile @Nullable List<Slot> slots;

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

    private IllegalStateException closed(Throwable cause) {
        return new IllegalStateException(
                "[jdk-state] this JVM does not let Rewind save a " + type.getName() + ". Run with --add-modules"
                        + " jdk.unsupported and --sun-misc-unsafe-memory-access=allow, or use another type.",
                cause);
    }

    private List<Slot> slots() throws ReflectiveOperationException {
        List<Slot> known = slots;
        if (known == null) {
            List<Slot> found = new ArrayList<>();
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive()) {
                    found.add(slot(field));
                }
            }
            slots = known = List.copyOf(found);
        }
        return known;
    }

    private static Slot slot(Field field) throws ReflectiveOperationException {
        Class<?> unsafeClass = Class.forName("sun.misc.Unsafe");
        Field instance = unsafeClass.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Object offset = unsafeClass.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
        boolean wide = field.getType() == long.class || field.getType() == double.class;
        if (!wide && field.getType() != int.class) {
            throw new NoSuchFieldException("unexpected field " + field);
        }
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodHandle get =
                lookup.unreflect(unsafeClass.getMethod(wide ? "getLong" : "getInt", Object.class, long.class));
        MethodHandle put = lookup.unreflect(unsafeClass.getMethod(
                wide ? "putLong" : "putInt", Object.class, long.class, wide ? long.class : int.class));
        return new Slot(
                MethodHandles.explicitCastArguments(
                        MethodHandles.insertArguments(get.bindTo(unsafe), 1, offset),
                        MethodType.methodType(long.class, Object.class)),
                MethodHandles.explicitCastArguments(
                        MethodHandles.insertArguments(put.bindTo(unsafe), 1, offset),
                        MethodType.methodType(void.class, Object.class, long.class)));
    }
}
