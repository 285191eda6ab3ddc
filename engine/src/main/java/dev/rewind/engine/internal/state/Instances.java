package dev.rewind.engine.internal.state;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and fills objects by reflection. */
final class Instances {
    /** Constructors that run none of a class's own code, as serialization's do. */
    private static final ClassValue<Constructor<?>> BLANK = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                // Exported by jdk.unsupported for this purpose; named in a string because javac warns of it otherwise.
                Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
                return (Constructor<?>) factory.getMethod(
                                "newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(
                                factory.getMethod("getReflectionFactory").invoke(null),
                                type,
                                Object.class.getConstructor());
            } catch (ReflectiveOperationException e) {
                throw cannotCopy(type, e);
            }
        }
    };

    private Instances() {}

    /** An object whose fields are all zero. */
    static Object blank(Class<?> type) {
        try {
            return BLANK.get(type).newInstance();
        } catch (ReflectiveOperationException e) {
            throw cannotCopy(type, e);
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

    static void write(Field field, Object object, @Nullable Object value) {
        try {
            field.set(object, value);
        } catch (IllegalAccessException e) {
            throw cannotCopy(object.getClass(), e);
        }
    }

    private static IllegalArgumentException cannotCopy(Class<?> type, Exception cause) {
        return new IllegalArgumentException("[payload] a " + type.getName() + " could not be copied: " + cause, cause);
    }
}
