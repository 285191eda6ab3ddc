package dev.rewind.runtime.internal.adapters;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the fields of a JDK object that no public method can put back: a generator only goes forward, a
 * StringJoiner only grows, and a summary's minimum only falls. A stand-in would not do, for they or their getters are
 * final. So this uses reflection where the JVM has opened the package, and otherwise {@code sun.misc.Unsafe}, and only
 * once such an object is saved.
 */
public final class RawFields {
    /** Whether the JVM forbids {@code Unsafe}. */
    public static final boolean DENIED = "deny".equals(System.getProperty("sun.misc.unsafe.memory.access"))
            || ModuleLayer.boot().findModule("jdk.unsupported").isEmpty();

    private record Slot(MethodHandle getter, MethodHandle setter) {}

    private final Class<?> type;

    /** Any thread may fill it in: all would make the same immutable list. */
    private volatile @Nullable List<Slot> slots;

    private final Predicate<Field> wanted;

    /** Takes the instance fields that a class declares and that pass a test. */
    public RawFields(Class<?> type, Predicate<Field> wanted) {
        this.type = type;
        this.wanted = wanted;
    }

    /** Whether this JVM lets Rewind save objects of a class. */
    public static boolean canSave(Class<?> type) {
        return !DENIED || type.getModule().isOpen(type.getPackageName(), RawFields.class.getModule());
    }

    /** Why it does not, and what to do. */
    public static String problem(Class<?> type) {
        return "[jdk-state] this JVM does not let Rewind save a " + type.getName() + ". Run with --add-opens "
                + type.getModule().getName() + "/" + type.getPackageName()
                + "=ALL-UNNAMED or with --sun-misc-unsafe-memory-access=allow, or use another type.";
    }

    /** The values, boxed, in the order of declaration. */
    public @Nullable Object[] read(Object object) {
        try {
            List<Slot> all = slots();
            @Nullable Object[] values = new Object[all.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = detached((Object) all.get(i).getter().invokeExact(object));
            }
            return values;
        } catch (Throwable e) {
            throw new IllegalStateException(problem(type), e);
        }
    }

    /** Puts back what {@link #read} gave, and returns the object. */
    public <T> T write(T object, @Nullable Object[] values) {
        try {
            List<Slot> all = slots();
            for (int i = 0; i < values.length; i++) {
                all.get(i).setter().invokeExact((Object) object, detached(values[i]));
            }
            return object;
        } catch (Throwable e) {
            throw new IllegalStateException(problem(type), e);
        }
    }

    private static @Nullable Object detached(@Nullable Object value) {
        return value instanceof String[] parts ? parts.clone() : value instanceof long[] words ? words.clone() : value;
    }

    private List<Slot> slots() throws ReflectiveOperationException {
        List<Slot> known = slots;
        if (known == null) {
            List<Slot> found = new ArrayList<>();
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && wanted.test(field)) {
                    Slot slot = field.trySetAccessible() ? reflected(field) : unsafe(field);
                    found.add(new Slot(
                            slot.getter().asType(MethodType.methodType(Object.class, Object.class)),
                            slot.setter().asType(MethodType.methodType(void.class, Object.class, Object.class))));
                }
            }
            slots = known = List.copyOf(found);
        }
        return known;
    }

    private static Slot reflected(Field field) throws IllegalAccessException {
        return new Slot(
                MethodHandles.lookup().unreflectGetter(field),
                MethodHandles.lookup().unreflectSetter(field));
    }

    private static Slot unsafe(Field field) throws ReflectiveOperationException {
        Class<?> unsafeClass = Class.forName("sun.misc.Unsafe");
        Field instance = unsafeClass.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Object offset = unsafeClass.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
        Class<?> raw = field.getType().isPrimitive() ? field.getType() : Object.class;
        String kind = Character.toUpperCase(raw.getSimpleName().charAt(0))
                + raw.getSimpleName().substring(1);
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodHandle get = lookup.unreflect(unsafeClass.getMethod("get" + kind, Object.class, long.class));
        MethodHandle put = lookup.unreflect(unsafeClass.getMethod("put" + kind, Object.class, long.class, raw));
        // Unsafe checks no types, so the handles do.
        MethodType checked = MethodType.methodType(void.class, field.getDeclaringClass(), field.getType());
        return new Slot(
                MethodHandles.insertArguments(get.bindTo(unsafe), 1, offset),
                MethodHandles.insertArguments(put.bindTo(unsafe), 1, offset).asType(checked));
    }
}
