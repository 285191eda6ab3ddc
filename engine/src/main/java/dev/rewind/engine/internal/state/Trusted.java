package dev.rewind.engine.internal.state;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;

/** What {@code jdk.unsupported} gives to libraries that write objects. Its classes are named in strings, since javac warns of them. */
public final class Trusted {
    private Trusted() {}

    /** A lookup to which every class is open. */
    public static MethodHandles.Lookup lookup() throws ReflectiveOperationException {
        Class<?> type = MethodHandles.Lookup.class;
        int everyMode = -1;
        return (MethodHandles.Lookup)
                constructor(type, type.getDeclaredConstructor(Class.class, Class.class, int.class))
                        .newInstance(Object.class, null, everyMode);
    }

    /** Makes objects of a class by just one constructor, which may be private, or a superclass's. */
    public static Constructor<?> constructor(Class<?> type, Constructor<?> only) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        return (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, only);
    }
}
