package dev.rewind.engine.internal.state;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a class that Rewind can read and set, untracked ones too, whatever its {@link Shape}. Immutable. */
public final class Layout {
    private static final ClassValue<Layout> ALL = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return new Layout(type);
        }
    };

    private final List<Field> fields;
    private final List<Field> tracked;
    private final boolean whole;
    private final @Nullable ModCount modCount;

    private Layout(Class<?> type) {
        List<Field> found = new ArrayList<>();
        boolean open = true;
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                String name = field.getName();
                if (Modifier.isStatic(field.getModifiers())
                        || name.equals("$CHECKPOINT")
                        || name.startsWith("$STAMP$")) {
                    continue;
                }
                if (isJdk(level)) {
                    open &= Replacement.class.isAssignableFrom(type);
                } else if (field.trySetAccessible()) {
                    found.add(field);
                } else {
                    open = false;
                }
            }
        }
        fields = List.copyOf(found);
        tracked = found.stream()
                .filter(field -> !field.isAnnotationPresent(Untracked.class) && !Histories.isPassing(field))
                .toList();
        whole = open;
        modCount = ModCount.of(type);
    }

    /** The layout of a class. */
    public static Layout of(Class<?> type) {
        return ALL.get(type);
    }

    /** Whether a class is the JDK's own. */
    public static boolean isJdk(Class<?> type) {
        return JdkTypes.isJdk(type);
    }

    /** In the order of declaration, a subclass's first. */
    public List<Field> fields() {
        return fields;
    }

    /** Those of them that are state. */
    public List<Field> tracked() {
        return tracked;
    }

    /** What a model's own list has besides its fields; null for any other class. */
    public @Nullable ModCount modCount() {
        return modCount;
    }

    /** Whether the fields and the count of changes are all that an object holds. */
    public boolean isWhole() {
        return whole;
    }

    /** Whether a field is tracked, and its type allows a value that can change or that holds one. */
    public static boolean mayLeadToState(Field field) {
        Class<?> type = field.getType();
        boolean closed = type.isEnum() || Modifier.isFinal(type.getModifiers());
        return !type.isPrimitive()
                && !field.isAnnotationPresent(Untracked.class)
                && !type.isAnnotationPresent(Untracked.class)
                && !(closed && Shape.of(type).isInert());
    }

    /** Sets one of the fields, without logging it. */
    public static void write(Field field, Object object, @Nullable Object value) {
        try {
            field.set(object, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a field that was opened is closed: " + field, e);
        }
    }

    /** An object on which no constructor has run. */
    public static Object blank(Class<?> type) {
        return Instances.blank(type);
    }

    /** A record or a lambda with these values of its fields. */
    public static Object construct(Class<?> type, @Nullable Object[] values) {
        return Instances.construct(type, values);
    }
}
