package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.internal.snapshots.SteadyMap;
import dev.rewind.runtime.internal.views.GuardedSet;
import dev.rewind.runtime.spi.collections.ReversibleArrayList;
import dev.rewind.runtime.spi.collections.ReversibleBitSet;
import dev.rewind.runtime.spi.collections.ReversibleHashMap;
import dev.rewind.runtime.spi.collections.ReversibleHashSet;
import dev.rewind.runtime.spi.collections.ReversibleLinkedHashMap;
import dev.rewind.runtime.spi.collections.ReversibleLinkedHashSet;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The JDK's static methods that make a mutable collection. Those that take a size are in Java 19 and later. */
@SuppressWarnings({"NonApiType", "JdkObsolete"}) // The signatures are the JDK's.
public final class CreationCalls {
    private CreationCalls() {}

    @Replaces(Collections.class)
    public static <T> ArrayList<T> list(Enumeration<T> elements) {
        return new ReversibleArrayList<>(Collections.list(elements));
    }

    @Replaces(BitSet.class)
    public static BitSet valueOf(long[] words) {
        return ReversibleBitSet.copyOf(BitSet.valueOf(words));
    }

    @Replaces(BitSet.class)
    public static BitSet valueOf(byte[] bytes) {
        return ReversibleBitSet.copyOf(BitSet.valueOf(bytes));
    }

    @Replaces(BitSet.class)
    public static BitSet valueOf(LongBuffer words) {
        return ReversibleBitSet.copyOf(BitSet.valueOf(words));
    }

    @Replaces(BitSet.class)
    public static BitSet valueOf(ByteBuffer bytes) {
        return ReversibleBitSet.copyOf(BitSet.valueOf(bytes));
    }

    @Replaces(HashMap.class)
    public static <K, V> HashMap<K, V> newHashMap(int size) {
        return new ReversibleHashMap<>(capacityFor(size));
    }

    @Replaces(LinkedHashMap.class)
    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int size) {
        return new ReversibleLinkedHashMap<>(capacityFor(size));
    }

    @Replaces(HashSet.class)
    public static <T> HashSet<T> newHashSet(int size) {
        return new ReversibleHashSet<>(capacityFor(size));
    }

    @Replaces(LinkedHashSet.class)
    public static <T> LinkedHashSet<T> newLinkedHashSet(int size) {
        return new ReversibleLinkedHashSet<>(capacityFor(size));
    }

    @Replaces(ConcurrentHashMap.class)
    public static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet() {
        return new ReversibleConcurrentHashMap<K, Boolean>().keySet(true);
    }

    @Replaces(ConcurrentHashMap.class)
    public static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet(int size) {
        return new ReversibleConcurrentHashMap<K, Boolean>(size).keySet(true);
    }

    @Replaces(Collections.class)
    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        return Holders.register(Collections.newSetFromMap(SteadyMap.of(map)), map);
    }

    @Replaces(Collections.class)
    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
        return Holders.register(Collections.unmodifiableMap(SteadyMap.of(map)), map);
    }

    @Replaces(Collections.class)
    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) {
        return Holders.register(Collections.synchronizedMap(SteadyMap.of(map)), map);
    }

    @Replaces(Collections.class)
    public static <K, V> Map<K, V> checkedMap(Map<K, V> map, Class<K> keys, Class<V> values) {
        return Holders.register(Collections.checkedMap(SteadyMap.of(map), keys, values), map);
    }

    @Replaces(Collections.class)
    public static <E> Set<E> synchronizedSet(Set<E> set) {
        return Holders.register(Collections.synchronizedSet(GuardedSet.of(set)), set);
    }

    @Replaces(Collections.class)
    public static <E> Collection<E> synchronizedCollection(Collection<E> collection) {
        return Holders.register(Collections.synchronizedCollection(GuardedSet.of(collection)), collection);
    }

    @Replaces(Collections.class)
    public static <E> Set<E> checkedSet(Set<E> set, Class<E> type) {
        return Holders.register(Collections.checkedSet(GuardedSet.of(set), type), set);
    }

    @Replaces(Collections.class)
    public static <E> Collection<E> checkedCollection(Collection<E> collection, Class<E> type) {
        return Holders.register(Collections.checkedCollection(GuardedSet.of(collection), type), collection);
    }

    /** Room for a number of entries at the default load factor. */
    private static int capacityFor(int size) {
        return (int) Math.ceil(size / 0.75);
    }

    @Replaces(Files.class)
    public static List<String> readAllLines(Path file) throws IOException {
        return new ReversibleArrayList<>(Files.readAllLines(file));
    }

    @Replaces(Files.class)
    public static List<String> readAllLines(Path file, Charset charset) throws IOException {
        return new ReversibleArrayList<>(Files.readAllLines(file, charset));
    }
}
