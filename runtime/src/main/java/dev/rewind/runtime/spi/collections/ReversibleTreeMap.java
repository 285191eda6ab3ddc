package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.maps.ValueView;
import dev.rewind.runtime.internal.trees.SortedRange;
import dev.rewind.runtime.internal.trees.Tree;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A TreeMap whose changes are logged. */
@SuppressWarnings({"NullAway", "JdkObsolete"}) // It takes and returns null just where the JDK's class does.
public class ReversibleTreeMap<K, V> extends TreeMap<K, V> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Tree<K, V> tree;

    public ReversibleTreeMap() {
        tree = new Tree<>(null);
    }

    public ReversibleTreeMap(Comparator<? super K> comparator) {
        tree = new Tree<>(comparator);
    }

    public ReversibleTreeMap(Map<? extends K, ? extends V> map) {
        this();
        fill(map);
    }

    public ReversibleTreeMap(SortedMap<K, ? extends V> map) {
        this(map.comparator());
        fill(map);
    }

    @Override
    public int size() {
        return tree.size;
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public V get(Object key) {
        return tree.get(key, null);
    }

    @Override
    public V getOrDefault(Object key, V absent) {
        return isExtended() ? super.getOrDefault(key, absent) : tree.get(key, absent);
    }

    @Override
    public boolean containsKey(Object key) {
        return tree.find(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return tree.containsValue(value);
    }

    @Override
    public V put(K key, V value) {
        return tree.put(key, value, false);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return tree.put(key, value, true);
    }

    @Override
    public V remove(Object key) {
        return tree.removeKey(key);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return isExtended() ? super.remove(key, value) : tree.removeEntry(key, value);
    }

    @Override
    public V replace(K key, V value) {
        return tree.replace(key, value);
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return tree.replace(key, expected, value);
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return tree.computeIfAbsent(key, function);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return tree.computeIfPresent(key, function);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return tree.compute(key, function);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return tree.merge(key, value, function);
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        tree.forEach(action);
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        tree.replaceAll(function);
    }

    @Override
    public void clear() {
        tree.clear();
    }

    @Override
    public Collection<V> values() {
        return new ValueView<>(tree);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<>(tree);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        if (tree.size == 0 && map instanceof SortedMap) {
            fill(map);
        } else {
            map.forEach(this::put);
        }
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public Comparator<? super K> comparator() {
        return tree.comparator;
    }

    @Override
    public K firstKey() {
        return whole().firstKey();
    }

    @Override
    public K lastKey() {
        return whole().lastKey();
    }

    @Override
    public Map.Entry<K, V> firstEntry() {
        return whole().firstEntry();
    }

    @Override
    public Map.Entry<K, V> lastEntry() {
        return whole().lastEntry();
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        return whole().pollFirstEntry();
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        return whole().pollLastEntry();
    }

    @Override
    public Map.Entry<K, V> lowerEntry(K key) {
        return whole().lowerEntry(key);
    }

    @Override
    public K lowerKey(K key) {
        return whole().lowerKey(key);
    }

    @Override
    public Map.Entry<K, V> floorEntry(K key) {
        return whole().floorEntry(key);
    }

    @Override
    public K floorKey(K key) {
        return whole().floorKey(key);
    }

    @Override
    public Map.Entry<K, V> ceilingEntry(K key) {
        return whole().ceilingEntry(key);
    }

    @Override
    public K ceilingKey(K key) {
        return whole().ceilingKey(key);
    }

    @Override
    public Map.Entry<K, V> higherEntry(K key) {
        return whole().higherEntry(key);
    }

    @Override
    public K higherKey(K key) {
        return whole().higherKey(key);
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return whole().navigableKeySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return whole().descendingKeySet();
    }

    @Override
    public NavigableMap<K, V> descendingMap() {
        return whole().descendingMap();
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return whole().subMap(from, fromInclusive, to, toInclusive);
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return whole().headMap(to, inclusive);
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return whole().tailMap(from, inclusive);
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return whole().subMap(from, to);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return whole().headMap(to);
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return whole().tailMap(from);
    }

    @Override
    public Object clone() {
        ReversibleTreeMap<K, V> copy = Cell.typed(Clones.disown(super.clone()));
        copy.tree = new Tree<>(tree.comparator);
        copy.fill(this);
        return copy;
    }

    /** Where TreeMap inherits a method that calls others, a subclass's overrides of those have to be called. */
    private boolean isExtended() {
        return getClass() != ReversibleTreeMap.class;
    }

    private SortedRange<K, V> whole() {
        return new SortedRange<>(tree);
    }

    private void fill(Map<? extends K, ? extends V> map) {
        map.forEach((key, value) -> tree.put(key, value, false));
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(tree.comparator);
        SerialForm.write(tree, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        tree = new Tree<>(Cell.<Comparator<? super K>>typed(in.readObject()));
        SerialForm.read(tree, in);
    }
}
