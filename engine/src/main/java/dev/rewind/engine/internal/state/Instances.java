package dev.rewind.engine.internal.state;

import static java.util.Objects.requireNonNull;

import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Records;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes objects without running their classes' own code. */
public final class Instances {
    /** From a class to a new object of it. With a constant class, the JIT compiler allocates in line. */
    private static final MethodHandle ALLOCATE = findAllocate();

    private static final ClassValue<MethodHandle> ALLOCATORS = new ClassValue<>() {
        @Override
        protected MethodHandle computeValue(Class<?> type) {
            try {
                MethodHandle special = Replacement.class.isAssignableFrom(type) ? standInAllocator(type) : null;
                return special != null ? special : ALLOCATE.bindTo(type);
            } catch (ReflectiveOperationException e) {
                throw cannotMake(type, e);
            }
        }
    };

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

    /** A handle with no arguments, that makes a {@link #blank} object. */
    public static MethodHandle allocator(Class<?> type) {
        return ALLOCATORS.get(type);
    }

    /**
     * A stand-in keeps nothing in the fields of the JDK's collection that it extends, but that class's {@code clone}
     * and serialization read them. So its constructor runs, with the least capacity if it takes one.
     */
    private static @Nullable MethodHandle standInAllocator(Class<?> type) throws ReflectiveOperationException {
        Class<?> base = type;
        while (!Layout.isJdk(base)) {
            base = requireNonNull(base.getSuperclass());
        }
        for (List<Integer> arguments : List.of(List.of(1), List.<Integer>of())) {
            for (Constructor<?> constructor : base.getConstructors()) {
                if (List.of(constructor.getParameterTypes()).equals(Collections.nCopies(arguments.size(), int.class))) {
                    MethodHandle newInstance = MethodHandles.lookup()
                            .findVirtual(
                                    Constructor.class,
                                    "newInstance",
                                    MethodType.methodType(Object.class, Object[].class));
                    return MethodHandles.insertArguments(
                            newInstance, 0, Trusted.constructor(type, constructor), arguments.toArray());
                }
            }
        }
        return null;
    }

    /** An object whose own fields are all zero. */
    public static Object blank(Class<?> type) {
        try {
            return (Object) allocator(type).invokeExact();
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
