package dev.rewind.engine.internal.state;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.internal.Shape;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes and fills the objects of one class by reflection. */
final class Instances {
    private static final Object[] NO_ARGUMENTS = {};

    private static final ClassValue<Instances> ALL = new ClassValue<>() {
        @Override
        protected Instances computeValue(Class<?> type) {
            try {
                return new Instances(type);
            } catch (ReflectiveOperationException e) {
                throw cannotCopy(type, e);
            }
        }
    };

    /** It runs none of the class's own code, as serialization's does not. */
    private final Constructor<?> blank;

    private final Field[] fields;
    private final Field[] trackedReferences;

    private Instances(Class<?> type) throws ReflectiveOperationException {
        // Exported by jdk.unsupported for this purpose; named in a string because javac warns of it otherwise.
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        blank = (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, Object.class.getConstructor());
        List<Field> all = Shape.of(type).fields();
        fields = all.toArray(Field[]::new);
        trackedReferences = all.stream()
                .filter(field -> !field.getType().isPrimitive() && !field.isAnnotationPresent(Untracked.class))
                .toArray(Field[]::new);
    }

    static Instances of(Class<?> type) {
        return ALL.get(type);
    }

    /** An object whose fields are all zero. */
    Object blank() {
        try {
            return blank.newInstance(NO_ARGUMENTS);
        } catch (ReflectiveOperationException e) {
            throw cannotCopy(blank.getDeclaringClass(), e);
        }
    }

    /** A shallow copy, with no owner. */
    Object copy(Object original) {
        try {
            Object copy = blank.newInstance(NO_ARGUMENTS);
            for (Field field : fields) {
                field.set(copy, field.get(original));
            }
            return copy;
        } catch (ReflectiveOperationException e) {
            throw cannotCopy(original.getClass(), e);
        }
    }

    /** Replaces each tracked reference of a copy. */
    void replaceReferences(Object copy, UnaryOperator<@Nullable Object> replacement) {
        try {
            for (Field field : trackedReferences) {
                field.set(copy, replacement.apply(field.get(copy)));
            }
        } catch (IllegalAccessException e) {
            throw cannotCopy(copy.getClass(), e);
        }
    }

    /** A record or a lambda, whose fields only its constructor can set. */
    static Object construct(Class<?> type, List<Field> fields, @Nullable Object[] values) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw cannotCopy(type, e);
        }
    }

    private static IllegalArgumentException cannotCopy(Class<?> type, Exception cause) {
        return new IllegalArgumentException("[payload] a " + type.getName() + " could not be copied: " + cause, cause);
    }
}
