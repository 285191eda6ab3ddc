package dev.rewind.runtime.internal.views;

import dev.rewind.runtime.spi.barrier.Identities;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable map that iterates in the order of its making. The JDK's own changes its order with each run. */
@SuppressWarnings("serial") // Serializable if its keys and values are.
public final class FixedMap<K, V> implements Map<K, V>, Serializable {
    private static final long serialVersionUID = 1;

    private final List<K> keys;
    private final Map<K, V> index;

    public FixedMap(List<K> keys, Map<K, V> index) {
        this.keys = keys;
        this.index = index;
    }

    @Override
    public int size() {
        return index.size();
    }

    @Override
    public boolean isEmpty() {
        return index.isEmpty();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return index.containsKey(key);
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return index.containsValue(value);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return index.get(key);
    }

    @Override
    public Set<K> keySet() {
        return new FixedSet<>(keys);
    }

    @Override
    public Collection<V> values() {
        return keys.stream().map(index::get).toList();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new FixedSet<>(keys.stream()
                .map(key -> Map.entry(key, java.util.Objects.requireNonNull(index.get(key))))
                .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return index.equals(other);
    }

    @Override
    public int hashCode() {
        return keys.stream()
                .mapToInt(key -> Identities.hashOf(key) ^ Identities.hashOrZero(index.get(key)))
                .sum();
    }

    @Override
    public String toString() {
        return keys.stream().map(key -> key + "=" + index.get(key)).collect(Collectors.joining(", ", "{", "}"));
    }

    @Override
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V remove(@Nullable Object key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object key, @Nullable Object value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    @Override
    public V putIfAbsent(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V replace(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean replace(K key, V old, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }
}
