package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.hashing.HashBins;
import dev.rewind.runtime.internal.hashing.LinkedBins;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.KeyView;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.maps.ValueView;
import dev.rewind.runtime.internal.trees.SortedRange;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A LinkedHashMap whose changes are logged. */
@SuppressWarnings({"NullAway", "this-escape"}) // It takes and returns null just where the JDK's class does.
public class ReversibleLinkedHashMap<K, V> extends LinkedHashMap<K, V> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient LinkedBins<K, V> bins;

    public ReversibleLinkedHashMap() {
        this(HashBins.DEFAULT_CAPACITY);
    }

    public ReversibleLinkedHashMap(int capacity) {
        this(capacity, HashBins.DEFAULT_LOAD);
    }

    public ReversibleLinkedHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, false);
    }

    public ReversibleLinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        fill(new LinkedBins<>(capacity, loadFactor, accessOrder), Map.of());
    }

    public ReversibleLinkedHashMap(Map<? extends K, ? extends V> map) {
        fill(new LinkedBins<>(0, HashBins.DEFAULT_LOAD, false), map);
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
        return new KeyView<>(bins);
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

    public Map.Entry<K, V> firstEntry() {
        return SortedRange.frozen(bins.first());
    }

    public Map.Entry<K, V> lastEntry() {
        return SortedRange.frozen(bins.last());
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return SortedRange.polled(bins, bins.first());
    }

    public Map.Entry<K, V> pollLastEntry() {
        return SortedRange.polled(bins, bins.last());
    }

    public V putFirst(K key, V value) {
        return bins.putAtEnd(key, value, true);
    }

    public V putLast(K key, V value) {
        return bins.putAtEnd(key, value, false);
    }

    @Override
    public Object clone() {
        ReversibleLinkedHashMap<K, V> copy = Cell.typed(Clones.disown(super.clone()));
        copy.fill(new LinkedBins<>(0, bins.loadFactor, bins.accessOrder), this);
        return copy;
    }

    /** Nothing is evicted while a map is being built. A clone has also filled the JDK's own table, which is never used. */
    private void fill(LinkedBins<K, V> empty, Map<? extends K, ? extends V> map) {
        super.clear();
        empty.putAll(map);
        bins = empty;
        evictAsTheSubclassSays();
    }

    private void evictAsTheSubclassSays() {
        if (getClass() != ReversibleLinkedHashMap.class) {
            bins.eviction = this::removeEldestEntry;
        }
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeBoolean(bins.accessOrder);
        SerialForm.write(bins, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        bins = new LinkedBins<>(0, HashBins.DEFAULT_LOAD, in.readBoolean());
        SerialForm.read(bins, in);
        evictAsTheSubclassSays();
    }
}
