package dev.rewind.runtime.spi.barrier;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/**
 * Lets a record be made again from its components as they are. Only its canonical constructor can set its fields, and
 * that may check or convert what it is given, so a transformed one skips its own statements while this says so.
 */
public final class Records {
    /** The record that the calling thread is making again, if any. */
    private static final ThreadLocal<@Nullable Class<?>> REBUILDING = new ThreadLocal<>();

    private Records() {}

    /** Asked first by a canonical constructor that the programmer wrote. */
    public static boolean isRebuilding(Class<?> record) {
        return REBUILDING.get() == record;
    }

    /** Calls a canonical constructor. If it was not transformed, its statements run. */
    public static <T> T rebuild(Constructor<T> canonical, @Nullable Object[] components)
            throws ReflectiveOperationException {
        REBUILDING.set(canonical.getDeclaringClass());
        try {
            return canonical.newInstance(components);
        } finally {
            REBUILDING.set(null);
        }
    }
}
