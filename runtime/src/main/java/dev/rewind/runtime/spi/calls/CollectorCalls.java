package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.collections.ReversibleArrayList;
import dev.rewind.runtime.spi.collections.ReversibleHashMap;
import dev.rewind.runtime.spi.collections.ReversibleHashSet;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** The JDK's collectors, making reversible collections in place of its own. */
public final class CollectorCalls {
    private CollectorCalls() {}

    @Replaces(Collectors.class)
    public static <T> Collector<T, ?, List<T>> toList() {
        return Collectors.<T, List<T>>toCollection(ReversibleArrayList::new);
    }

    /** The supplier may give an enum set that is already state. */
    @Replaces(Collectors.class)
    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> supplier) {
        return Collectors.<T, C>toCollection(() -> Guards.set(supplier.get()));
    }

    @Replaces(Collectors.class)
    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collectors.<T, Set<T>>toCollection(ReversibleHashSet::new);
    }

    @Replaces(Collectors.class)
    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return Collectors.collectingAndThen(Collectors.<T>toList(), FactoryCalls::copyOf);
    }

    /** Not the merging form with a function that throws: a merge puts a new key at the other end of its bin. */
    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return Collector.<T, Map<K, U>>of(
                ReversibleHashMap::new,
                (map, element) -> putOnce(map, keys.apply(element), values.apply(element)),
                (map, other) -> {
                    other.forEach((key, value) -> putOnce(map, key, value));
                    return map;
                });
    }

    private static <K, U> void putOnce(Map<K, U> map, K key, U value) {
        U earlier = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (earlier != null) {
            throw new IllegalStateException("Duplicate key " + key + ", with the values " + earlier + " and " + value);
        }
    }

    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, Map<K, U>>toMap(keys, values, merge, ReversibleHashMap::new);
    }

    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return Collectors.collectingAndThen(CollectorCalls.<T, K, U>toMap(keys, values), FactoryCalls::copyOf);
    }

    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return Collectors.collectingAndThen(CollectorCalls.<T, K, U>toMap(keys, values, merge), FactoryCalls::copyOf);
    }

    @Replaces(Collectors.class)
    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, CollectorCalls.<T>toList());
    }

    @Replaces(Collectors.class)
    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, Map<K, D>>groupingBy(classifier, ReversibleHashMap::new, downstream);
    }

    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return toConcurrentMap(keys, values, (earlier, later) -> {
            throw new IllegalStateException("Duplicate key, with the values " + earlier + " and " + later);
        });
    }

    @Replaces(Collectors.class)
    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, ConcurrentMap<K, U>>toConcurrentMap(
                keys, values, merge, ReversibleConcurrentHashMap::new);
    }

    @Replaces(Collectors.class)
    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, CollectorCalls.<T>toList());
    }

    @Replaces(Collectors.class)
    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, A, D, ConcurrentMap<K, D>>groupingByConcurrent(
                classifier, ReversibleConcurrentHashMap::new, downstream);
    }

    @Replaces(Collectors.class)
    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, CollectorCalls.<T>toList());
    }

    /** The JDK's map of two entries cannot change. */
    @Replaces(Collectors.class)
    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        return Collectors.collectingAndThen(
                Collectors.<T, D, A>partitioningBy(predicate, downstream),
                halves -> Holders.register(halves, halves.get(false), halves.get(true)));
    }
}
