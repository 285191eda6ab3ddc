package dev.rewind.runtime.internal.calls;

import dev.rewind.runtime.internal.Elements;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JDK's methods that write part of an array, or keep one. */
public final class ArrayCalls {
    private ArrayCalls() {}

    @Replaces(System.class)
    public static void arraycopy(Object source, int from, Object target, int to, int length) {
        Elements.backup(target, to, to + length);
        try {
            System.arraycopy(source, from, target, to, length);
        } finally {
            Elements.adoptContents(target, to, to + length);
        }
    }

    @Replaces(Array.class)
    public static void set(Object array, int index, @Nullable Object value) {
        Array.set(Elements.backup(array, index, index + 1), index, value);
        Elements.adoptContents(array, index, index + 1);
    }

    @Replaces(Arrays.class)
    @SafeVarargs
    @SuppressWarnings("varargs") // The list writes through to the array, as the JDK's does.
    public static <T> List<T> asList(T... array) {
        return new ArrayView<>(array);
    }
}
