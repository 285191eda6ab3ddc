package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.hashing.HashBins;
import dev.rewind.runtime.internal.hashing.HashtableBins;
import dev.rewind.runtime.internal.hashing.TableEnumeration;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.KeyView;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.maps.ValueView;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A Hashtable whose changes are logged. It takes no lock, since one thread at a time has it. */
@SuppressWarnings({"NullAway", "JdkObsolete", "UnsynchronizedOverridesSynchronized"
}) // It takes and returns null just where the JDK's class does.
public class ReversibleHashtable<K, V> extends Hashtable<K, V> implements Replacement {
    private static final long serialVersionUID = 1;

    private static final int DEFAULT_CAPACITY = 11;

    private transient HashtableBins<K, V> bins;

    public ReversibleHashtable() {
        this(DEFAULT_CAPACITY);
    }

    public ReversibleHashtable(int capacity) {
        this(capacity, HashBins.DEFAULT_LOAD);
    }

    public ReversibleHashtable(int capacity, float loadFactor) {
        super(1);
        bins = new HashtableBins<>(capacity, loadFactor);
    }

    public ReversibleHashtable(Map<? extends K, ? extends V> map) {
        this(Math.max(2 * map.size(), DEFAULT_CAPACITY));
        map.forEach((key, value) -> bins.put(key, value, false));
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
    public V put(K key, V value) {
        return bins.put(key, value, false);
    }

    @Override
    public V remove(Object key) {
        return bins.removeKey(key);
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
    public boolean containsValue(Object value) {
        return bins.containsValue(Objects.requireNonNull(value));
    }

    @Override
    public boolean contains(Object value) {
        return bins.containsValue(Objects.requireNonNull(value));
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return bins.put(key, Objects.requireNonNull(value), true);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return bins.removeEntry(key, Objects.requireNonNull(value));
    }

    @Override
    public V replace(K key, V value) {
        return bins.replace(key, Objects.requireNonNull(value));
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return bins.replace(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        map.forEach(this::put);
    }

    @Override
    public Enumeration<K> keys() {
        return new TableEnumeration<>(bins, true);
    }

    @Override
    public Enumeration<V> elements() {
        return new TableEnumeration<>(bins, false);
    }

    @Override
    protected void rehash() {
        bins.grow();
        bins.changed(0);
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof Map<?, ?> map
                        && map.size() == bins.size
                        && map.entrySet().stream()
                                .allMatch(entry ->
                                        entry.getKey() != null && entrySet().contains(entry)));
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    public Object clone() {
        ReversibleHashtable<K, V> copy = Cell.typed(Clones.disown(super.clone()));
        copy.bins = bins.copy();
        return copy;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeFloat(bins.loadFactor);
        SerialForm.write(bins, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        bins = new HashtableBins<>(DEFAULT_CAPACITY, in.readFloat());
        SerialForm.read(bins, in);
    }
}
