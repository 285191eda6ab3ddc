package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.views.ArrayView;
import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.runtime.spi.barrier.Guards;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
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

    /** Element by element, for the generator may take a checkpoint. */
    @Replaces(Arrays.class)
    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            Elements.store(array, i, generator.applyAsInt(i));
        }
    }

    @Replaces(Arrays.class)
    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            Elements.store(array, i, generator.applyAsLong(i));
        }
    }

    @Replaces(Arrays.class)
    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            Elements.store(array, i, generator.applyAsDouble(i));
        }
    }

    @Replaces(Arrays.class)
    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            Elements.store(array, i, generator.apply(i));
        }
    }

    @Replaces(Arrays.class)
    @SafeVarargs
    @SuppressWarnings("varargs") // The list writes through to the array, as the JDK's does.
    public static <T> List<T> asList(T... array) {
        return new ArrayView<>(array);
    }

    /** The function may hand over an array that is state. */
    @Replaces(Stream.class)
    public static <T, A> A[] toArray(Stream<T> stream, IntFunction<A[]> generator) {
        Objects.requireNonNull(generator);
        List<T> elements = stream.toList();
        A[] array = generator.apply(elements.size());
        return Guards.filled(elements.stream().toArray(size -> Elements.backup(array)));
    }

    @Replaces(Collection.class)
    public static <T, A> A[] toArray(Collection<T> collection, IntFunction<A[]> generator) {
        return Guards.filled(collection.toArray(size -> Elements.backup(generator.apply(size))));
    }
}
