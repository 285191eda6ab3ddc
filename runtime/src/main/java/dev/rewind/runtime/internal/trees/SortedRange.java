package dev.rewind.runtime.internal.trees;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.MapEntries;
import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.internal.maps.MapStore;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.maps.ValueView;
import dev.rewind.runtime.spi.Replacement;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A range of a tree, in either direction: what a sorted map's views are. The whole tree is the range with no bounds. */
@SuppressWarnings({"NullAway", "JdkObsolete"}) // It takes and returns null just where NavigableMap does.
public final class SortedRange<K, V> extends AbstractMap<K, V>
        implements NavigableMap<K, V>, MapEntries<K, V>, Replacement, Serializable {
    private static final long serialVersionUID = 1;

    private record Bound<K>(K key, boolean inclusive) implements Serializable {}

    private transient Tree<K, V> tree;
    private final @Nullable Bound<K> low;
    private final @Nullable Bound<K> high;
    private final boolean descending;

    public SortedRange(Tree<K, V> tree) {
        this(tree, null, null, false);
    }

    private SortedRange(Tree<K, V> tree, @Nullable Bound<K> low, @Nullable Bound<K> high, boolean descending) {
        this.tree = tree;
        this.low = low;
        this.high = high;
        this.descending = descending;
    }

    /** The entry as the navigation methods return it: a snapshot. */
    public static <K, V> Map.@Nullable Entry<K, V> frozen(@Nullable MapNode<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<>(node);
    }

    public static <K, V> Map.@Nullable Entry<K, V> polled(MapStore<K, V> store, @Nullable MapNode<K, V> node) {
        if (node != null) {
            store.remove(node);
        }
        return frozen(node);
    }

    public static <K> K existingKey(Map.@Nullable Entry<K, ?> entry) {
        if (entry == null) {
            throw new NoSuchElementException();
        }
        return entry.getKey();
    }

    public static <K> @Nullable K keyOf(Map.@Nullable Entry<K, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    @Override
    public MapStore<K, V> store() {
        return tree;
    }

    @Override
    public int count() {
        if (low == null && high == null) {
            return tree.size;
        }
        int count = 0;
        for (MapNode<K, V> node = first(); node != null; node = after(node)) {
            count++;
        }
        return count;
    }

    @Override
    public MapNode<K, V> find(Object key) {
        return holds(key) ? tree.find(key) : null;
    }

    @Override
    public MapNode<K, V> first() {
        return end(descending);
    }

    @Override
    public MapNode<K, V> after(MapNode<K, V> node) {
        return within(tree.neighbour(node, !descending), !descending);
    }

    @Override
    public int characteristics() {
        return Spliterator.ORDERED | Spliterator.SORTED;
    }

    @Override
    public void clear() {
        if (low == null && high == null) {
            tree.clear();
        }
        for (MapNode<K, V> node = first(); node != null; node = first()) {
            tree.remove(node);
        }
    }

    @Override
    public int size() {
        return count();
    }

    @Override
    public boolean isEmpty() {
        return first() == null;
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public V get(Object key) {
        return holds(key) ? tree.get(key, null) : null;
    }

    @Override
    public V put(K key, V value) {
        if (!holds(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return tree.put(key, value, false);
    }

    @Override
    public V remove(Object key) {
        return holds(key) ? tree.removeKey(key) : null;
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public Collection<V> values() {
        return new ValueView<>(this);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new EntryView<>(this);
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return new SortedKeys<>(this, null);
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    @Override
    public Comparator<? super K> comparator() {
        return descending
                ? Holders.register(Collections.reverseOrder(tree.comparator), tree.comparator)
                : tree.comparator;
    }

    @Override
    public Entry<K, V> firstEntry() {
        return frozen(end(descending));
    }

    @Override
    public Entry<K, V> lastEntry() {
        return frozen(end(!descending));
    }

    @Override
    public Entry<K, V> pollFirstEntry() {
        return polled(tree, end(descending));
    }

    @Override
    public Entry<K, V> pollLastEntry() {
        return polled(tree, end(!descending));
    }

    @Override
    public K firstKey() {
        return existingKey(end(descending));
    }

    @Override
    public K lastKey() {
        return existingKey(end(!descending));
    }

    @Override
    public Entry<K, V> lowerEntry(K key) {
        return frozen(nearest(key, descending, false));
    }

    @Override
    public K lowerKey(K key) {
        return keyOf(nearest(key, descending, false));
    }

    @Override
    public Entry<K, V> floorEntry(K key) {
        return frozen(nearest(key, descending, true));
    }

    @Override
    public K floorKey(K key) {
        return keyOf(nearest(key, descending, true));
    }

    @Override
    public Entry<K, V> ceilingEntry(K key) {
        return frozen(nearest(key, !descending, true));
    }

    @Override
    public K ceilingKey(K key) {
        return keyOf(nearest(key, !descending, true));
    }

    @Override
    public Entry<K, V> higherEntry(K key) {
        return frozen(nearest(key, !descending, false));
    }

    @Override
    public K higherKey(K key) {
        return keyOf(nearest(key, !descending, false));
    }

    @Override
    public SortedRange<K, V> descendingMap() {
        return new SortedRange<>(tree, low, high, !descending);
    }

    @Override
    public SortedRange<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        Bound<K> start = bound(from, fromInclusive);
        Bound<K> end = bound(to, toInclusive);
        if (descending ? tree.compare(to, from) > 0 : tree.compare(from, to) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return descending ? new SortedRange<>(tree, end, start, true) : new SortedRange<>(tree, start, end, false);
    }

    @Override
    public SortedRange<K, V> headMap(K to, boolean inclusive) {
        return cut(bound(to, inclusive), !descending);
    }

    @Override
    public SortedRange<K, V> tailMap(K from, boolean inclusive) {
        return cut(bound(from, inclusive), descending);
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    private SortedRange<K, V> cut(Bound<K> bound, boolean above) {
        return new SortedRange<>(tree, above ? low : bound, above ? bound : high, descending);
    }

    /** An exclusive bound may lie on an exclusive bound of this range. */
    private Bound<K> bound(K key, boolean inclusive) {
        tree.compare(key, key);
        if (beyond(key, false, !inclusive) || beyond(key, true, !inclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        return new Bound<>(key, inclusive);
    }

    private boolean holds(Object key) {
        return !beyond(key, false, false) && !beyond(key, true, false);
    }

    private boolean beyond(Object key, boolean above, boolean closed) {
        Bound<K> bound = above ? high : low;
        if (bound == null) {
            return false;
        }
        int side = tree.compare(key, bound.key());
        return side == 0 ? !(closed || bound.inclusive()) : (side > 0) == above;
    }

    private @Nullable MapNode<K, V> within(@Nullable MapNode<K, V> node, boolean above) {
        return node == null || beyond(node.key, above, false) ? null : node;
    }

    private @Nullable MapNode<K, V> end(boolean above) {
        Bound<K> bound = above ? high : low;
        return within(bound == null ? tree.end(above) : tree.nearest(bound.key(), !above, bound.inclusive()), !above);
    }

    private @Nullable MapNode<K, V> nearest(K key, boolean above, boolean inclusive) {
        return beyond(key, !above, false) ? end(!above) : within(tree.nearest(key, above, inclusive), above);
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
