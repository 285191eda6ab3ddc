package dev.rewind.engine.internal.state;

import dev.rewind.runtime.spi.barrier.Records;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Makes objects without running their classes' own code. */
public final class Instances {
    /** From a class to a new object of it. With a constant class, the JIT compiler allocates in line. */
    private static final MethodHandle ALLOCATE = findAllocate();

    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        Layout.of(type).fields().stream().map(Field::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor;
            } catch (NoSuchMethodException e) {
                throw cannotMake(type, e);
            }
        }
    };

    private Instances() {}

    private static MethodHandle findAllocate() {
        try {
            // Exported by jdk.unsupported, and not one of its deprecated methods. Named in a string since javac warns
            // of it.
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            return MethodHandles.publicLookup()
                    .findVirtual(unsafe, "allocateInstance", MethodType.methodType(Object.class, Class.class))
                    .bindTo(instance.get(null));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Rewind needs the module jdk.unsupported", e);
        }
    }

    /** A handle with no arguments, that makes an object whose fields are all zero. */
    public static MethodHandle allocator(Class<?> type) {
        return ALLOCATE.bindTo(type);
    }

    /** An object whose fields are all zero. */
    public static Object blank(Class<?> type) {
        try {
            return (Object) ALLOCATE.invokeExact(type);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable e) {
            throw cannotMake(type, e);
        }
    }

    /** An array of the same class, with the same elements. */
    public static Object copyOfArray(Object array) {
        if (array instanceof Object[] references) {
            return references.clone();
        }
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    /** A record or a lambda, whose fields only its constructor can set. */
    static Object construct(Class<?> type, @Nullable Object[] values) {
        try {
            Constructor<?> constructor = CONSTRUCTORS.get(type);
            return type.isRecord() ? Records.rebuild(constructor, values) : constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw cannotMake(type, e.getCause() == null ? e : e.getCause());
        }
    }

    /** The error for a class whose objects cannot be made. */
    public static IllegalArgumentException cannotMake(Class<?> type, Throwable cause) {
        return new IllegalArgumentException("[payload] a " + type.getName() + " could not be copied: " + cause, cause);
    }
}
