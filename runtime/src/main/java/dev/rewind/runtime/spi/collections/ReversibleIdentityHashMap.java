package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.hashing.HashBins;
import dev.rewind.runtime.internal.hashing.IdentityBins;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.KeyView;
import dev.rewind.runtime.internal.maps.MapEntries;
import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.maps.ValueView;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import dev.rewind.runtime.spi.barrier.Identities;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** An IdentityHashMap whose changes are logged. It iterates in the order of insertion. */
@SuppressWarnings({"NullAway"}) // It takes and returns null just where the JDK's class does.
public class ReversibleIdentityHashMap<K, V> extends IdentityHashMap<K, V> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient IdentityBins<K, V> bins;

    public ReversibleIdentityHashMap() {
        this(HashBins.DEFAULT_CAPACITY);
    }

    public ReversibleIdentityHashMap(int expectedSize) {
        super(Math.min(expectedSize, 0));
        bins = new IdentityBins<>(expectedSize);
    }

    public ReversibleIdentityHashMap(Map<? extends K, ? extends V> map) {
        this();
        bins.putAll(map);
    }

    @Override
    public int size() {
        return bins.size;
    }

    @Override
    public boolean isEmpty() {
        return bins.size == 0;
    }

    @Override
    public V get(Object key) {
        return bins.get(key, null);
    }

    @Override
    public V getOrDefault(Object key, V absent) {
        return bins.get(key, absent);
    }

    @Override
    public boolean containsKey(Object key) {
        return bins.find(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return bins.containsValue(value);
    }

    @Override
    public V put(K key, V value) {
        return bins.put(key, value, false);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return bins.put(key, value, true);
    }

    @Override
    public V remove(Object key) {
        return bins.removeKey(key);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return bins.removeEntry(key, value);
    }

    @Override
    public V replace(K key, V value) {
        return bins.replace(key, value);
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return bins.replace(key, expected, value);
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return bins.computeIfAbsent(key, function);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return bins.computeIfPresent(key, function);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return bins.compute(key, function);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return bins.merge(key, value, function);
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        bins.forEach(action);
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        bins.replaceAll(function);
    }

    @Override
    public void clear() {
        bins.clear();
    }

    @Override
    public Set<K> keySet() {
        return new Keys<>(bins);
    }

    @Override
    public Collection<V> values() {
        return new ValueView<>(bins);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<>(bins);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        bins.putAll(map);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Map<?, ?> map
                && map.size() == bins.size
                && entrySet().containsAll(map.entrySet());
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (MapNode<K, V> node = bins.first(); node != null; node = bins.after(node)) {
            sum += node.hashCode();
        }
        return sum;
    }

    @Override
    public Object clone() {
        ReversibleIdentityHashMap<K, V> copy = Cell.typed(Clones.disown(super.clone()));
        copy.bins = new IdentityBins<>(0);
        copy.bins.putAll(this);
        return copy;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        SerialForm.write(bins, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        bins = new IdentityBins<>(0);
        SerialForm.read(bins, in);
    }

    /** It hashes by identity, as it compares. */
    private static final class Keys<K, V> extends KeyView<K, V> {
        Keys(MapEntries<K, V> entries) {
            super(entries);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Set<?> set && set.size() == size() && containsAll(set);
        }

        @Override
        public int hashCode() {
            return stream().mapToInt(Identities::identityHashCode).sum();
        }
    }
}
