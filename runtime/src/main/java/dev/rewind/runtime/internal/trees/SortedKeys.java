package dev.rewind.runtime.internal.trees;

import dev.rewind.runtime.internal.maps.KeyView;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys of a range of a tree. */
@SuppressWarnings({"NullAway", "JdkObsolete"}) // It takes and returns null just where NavigableSet does.
public final class SortedKeys<K, V> extends KeyView<K, V> implements NavigableSet<K>, Serializable {
    private static final long serialVersionUID = 1;

    private final SortedRange<K, V> range;

    /** What an added key maps to, if this is a view of a set; a map's keys cannot be added to. */
    @SuppressWarnings("serial")
    private final @Nullable V present;

    public SortedKeys(SortedRange<K, V> range, @Nullable V present) {
        super(range);
        this.range = range;
        this.present = present;
    }

    @Override
    public boolean add(K key) {
        return present == null ? super.add(key) : range.put(key, present) == null;
    }

    @Override
    public K lower(K key) {
        return range.lowerKey(key);
    }

    @Override
    public K floor(K key) {
        return range.floorKey(key);
    }

    @Override
    public K ceiling(K key) {
        return range.ceilingKey(key);
    }

    @Override
    public K higher(K key) {
        return range.higherKey(key);
    }

    @Override
    public K first() {
        return range.firstKey();
    }

    @Override
    public K last() {
        return range.lastKey();
    }

    @Override
    public K pollFirst() {
        return SortedRange.keyOf(range.pollFirstEntry());
    }

    @Override
    public K pollLast() {
        return SortedRange.keyOf(range.pollLastEntry());
    }

    @Override
    public Comparator<? super K> comparator() {
        return range.comparator();
    }

    @Override
    public Iterator<K> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public Spliterator<K> spliterator() {
        return NavigableSet.super.spliterator();
    }

    @Override
    public NavigableSet<K> descendingSet() {
        return new SortedKeys<>(range.descendingMap(), present);
    }

    @Override
    public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new SortedKeys<>(range.subMap(from, fromInclusive, to, toInclusive), present);
    }

    @Override
    public NavigableSet<K> headSet(K to, boolean inclusive) {
        return new SortedKeys<>(range.headMap(to, inclusive), present);
    }

    @Override
    public NavigableSet<K> tailSet(K from, boolean inclusive) {
        return new SortedKeys<>(range.tailMap(from, inclusive), present);
    }

    @Override
    public SortedSet<K> subSet(K from, K to) {
        return subSet(from, true, to, false);
    }

    @Override
    public SortedSet<K> headSet(K to) {
        return headSet(to, false);
    }

    @Override
    public SortedSet<K> tailSet(K from) {
        return tailSet(from, true);
    }

    private Object writeReplace() {
        return new Serial<>(range, present);
    }

    private record Serial<K, V>(
            SortedRange<K, V> range, @Nullable V present) implements Serializable {
        private Object readResolve() {
            return new SortedKeys<>(range, present);
        }
    }
}
