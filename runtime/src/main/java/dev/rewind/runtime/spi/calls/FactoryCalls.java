package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.views.FixedMap;
import dev.rewind.runtime.internal.views.FixedSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code Set.of} and {@code Map.of}, in the order of their arguments. */
public final class FactoryCalls {
    private FactoryCalls() {}

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2) {
        return new FixedSet<>(List.of(e1, e2));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3) {
        return new FixedSet<>(List.of(e1, e2, e3));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4) {
        return new FixedSet<>(List.of(e1, e2, e3, e4));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5, E e6) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5, e6));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5, e6, e7));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5, e6, e7, e8));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5, e6, e7, e8, e9));
    }

    @Replaces(value = Set.class, name = "of")
    public static <E> Set<E> setOf(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return new FixedSet<>(List.of(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10));
    }

    @Replaces(value = Set.class, name = "of")
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E> Set<E> setOfAll(E... elements) {
        return new FixedSet<>(List.of(elements));
    }

    @Replaces(Set.class)
    public static <E> Set<E> copyOf(Collection<? extends E> elements) {
        return new FixedSet<>(List.copyOf(elements.stream().distinct().toList()));
    }

    /** The order of one entry is fixed anyway, but the JDK's views of such a map have iterators that cannot be kept. */
    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1) {
        return new FixedMap<>(List.of(k1), Map.of(k1, v1));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1, K k2, V v2) {
        return new FixedMap<>(List.of(k1, k2), Map.of(k1, v1, k2, v2));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1, K k2, V v2, K k3, V v3) {
        return new FixedMap<>(List.of(k1, k2, k3), Map.of(k1, v1, k2, v2, k3, v3));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return new FixedMap<>(List.of(k1, k2, k3, k4), Map.of(k1, v1, k2, v2, k3, v3, k4, v4));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return new FixedMap<>(List.of(k1, k2, k3, k4, k5), Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
        return new FixedMap<>(List.of(k1, k2, k3, k4, k5, k6), Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7) {
        return new FixedMap<>(
                List.of(k1, k2, k3, k4, k5, k6, k7), Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8) {
        return new FixedMap<>(
                List.of(k1, k2, k3, k4, k5, k6, k7, k8),
                Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(
            K k1,
            V v1,
            K k2,
            V v2,
            K k3,
            V v3,
            K k4,
            V v4,
            K k5,
            V v5,
            K k6,
            V v6,
            K k7,
            V v7,
            K k8,
            V v8,
            K k9,
            V v9) {
        return new FixedMap<>(
                List.of(k1, k2, k3, k4, k5, k6, k7, k8, k9),
                Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9));
    }

    @Replaces(value = Map.class, name = "of")
    public static <K, V> Map<K, V> mapOf(
            K k1,
            V v1,
            K k2,
            V v2,
            K k3,
            V v3,
            K k4,
            V v4,
            K k5,
            V v5,
            K k6,
            V v6,
            K k7,
            V v7,
            K k8,
            V v8,
            K k9,
            V v9,
            K k10,
            V v10) {
        return new FixedMap<>(
                List.of(k1, k2, k3, k4, k5, k6, k7, k8, k9, k10),
                Map.of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9, k10, v10));
    }

    @Replaces(Map.class)
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries) {
        return new FixedMap<>(
                List.of(entries).stream().<K>map(Map.Entry::getKey).toList(), Map.ofEntries(entries));
    }

    @Replaces(Map.class)
    public static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map) {
        return new FixedMap<>(List.copyOf(map.keySet()), Map.copyOf(map));
    }
}
