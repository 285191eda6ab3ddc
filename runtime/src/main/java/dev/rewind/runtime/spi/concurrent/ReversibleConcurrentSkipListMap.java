package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.SavedOrder;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A ConcurrentSkipListMap that is saved whole, once in each interval in which it changes. */
@SuppressWarnings({"NullAway", "this-escape"}) // It takes and returns null just where the JDK's class does.
public class ReversibleConcurrentSkipListMap<K, V> extends ConcurrentSkipListMap<K, V> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleConcurrentSkipListMap() {
        super(new SavedOrder<K>(null));
    }

    public ReversibleConcurrentSkipListMap(Comparator<? super K> comparator) {
        super(new SavedOrder<K>(comparator));
    }

    public ReversibleConcurrentSkipListMap(Map<? extends K, ? extends V> map) {
        this();
        putAll(map);
    }

    public ReversibleConcurrentSkipListMap(SortedMap<K, ? extends V> map) {
        this(map.comparator());
        putAll(map);
    }

    @Override
    public V put(K key, V value) {
        Snapshots.touch(this, key, value);
        return super.put(key, value);
    }

    @Override
    public V remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
    }

    @Override
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        V present = get(key);
        if (present != null && function != null) {
            return present;
        }
        Snapshots.touch(this, key, null);
        try {
            return super.computeIfAbsent(key, function);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Snapshots.touch(this, key, null);
        try {
            return super.computeIfPresent(key, function);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Snapshots.touch(this, key, null);
        try {
            return super.compute(key, function);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Snapshots.touch(this, key, value);
        try {
            return super.merge(key, value, function);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public NavigableSet<K> keySet() {
        return LoggingView.of(this, super.keySet());
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return LoggingView.of(this, super.navigableKeySet());
    }

    @Override
    public Collection<V> values() {
        return LoggingView.of(this, super.values());
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return LoggingView.of(this, super.entrySet());
    }

    @Override
    public ConcurrentNavigableMap<K, V> descendingMap() {
        return LoggingView.of(this, super.descendingMap());
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return LoggingView.of(this, super.descendingKeySet());
    }

    @Override
    public V putIfAbsent(K key, V value) {
        V present = get(key);
        if (present != null && value != null) {
            return present;
        }
        Snapshots.touch(this, key, value);
        return super.putIfAbsent(key, value);
    }

    @Override
    public boolean remove(Object object1, Object object2) {
        Snapshots.touch(this);
        return super.remove(object1, object2);
    }

    @Override
    public boolean replace(K key, V value1, V value2) {
        Snapshots.touch(this, value1, value2);
        return super.replace(key, value1, value2);
    }

    @Override
    public V replace(K key, V value) {
        Snapshots.touch(this, key, value);
        return super.replace(key, value);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K key1, boolean flag1, K key2, boolean flag2) {
        return LoggingView.of(this, super.subMap(key1, flag1, key2, flag2));
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K key, boolean flag) {
        return LoggingView.of(this, super.headMap(key, flag));
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K key, boolean flag) {
        return LoggingView.of(this, super.tailMap(key, flag));
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K key1, K key2) {
        return LoggingView.of(this, super.subMap(key1, key2));
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K key) {
        return LoggingView.of(this, super.headMap(key));
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K key) {
        return LoggingView.of(this, super.tailMap(key));
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        Snapshots.touch(this);
        return super.pollFirstEntry();
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        Snapshots.touch(this);
        return super.pollLastEntry();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Snapshots.touch(this);
        try {
            super.replaceAll(function);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public Comparator<? super K> comparator() {
        return SavedOrder.<K>unwrap(super.comparator());
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleConcurrentSkipListMap<K, V>(Cell.<Comparator<? super K>>typed(copier.apply(comparator())));
    }
}
