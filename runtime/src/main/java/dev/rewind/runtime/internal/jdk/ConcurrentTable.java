package dev.rewind.runtime.internal.jdk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The JDK's table inside a {@link ReversibleConcurrentHashMap}. Its views and entries write through these methods. */
final class ConcurrentTable<K, V> extends ConcurrentHashMap<K, V> {
    private static final long serialVersionUID = 1;

    private final ReversibleConcurrentHashMap<K, V> owner;

    /** A table that will have at least this many bins. */
    ConcurrentTable(ReversibleConcurrentHashMap<K, V> owner, int bins) {
        super(bins - 1, 1, 1);
        this.owner = owner;
    }

    /** Adds keys and values that were saved in turn, which is no change to log. */
    void fill(Object[] flat) {
        for (int i = 0; i + 1 < flat.length; i += 2) {
            super.put(Cell.typed(flat[i]), Cell.typed(flat[i + 1]));
        }
    }

    /** The number of bins, or 1 if there are none yet. A spliterator halves them until it has one. */
    int bins() {
        int bins = 1;
        for (Spliterator<K> rest = keySet().spliterator(); rest.trySplit() != null; ) {
            bins *= 2;
        }
        return bins;
    }

    /**
     * The entries in an order that is the same in every run: the JDK's, unless that rests on identity hashes, as it does
     * for enums. Then they come as they are now, sorted by the hashes that stand in for those.
     */
    Iterator<Map.Entry<K, V>> steadily() {
        for (K key : keySet()) {
            if (Hashes.of(key) != key.hashCode()) {
                List<Map.Entry<K, V>> sorted = new ArrayList<>(entrySet());
                sorted.sort(Comparator.comparingInt(entry -> Hashes.of(entry.getKey())));
                return sorted.stream()
                        .filter(entry -> containsKey(entry.getKey()))
                        .iterator();
            }
        }
        return entrySet().iterator();
    }

    @Override
    public V put(K key, V value) {
        Snapshots.touch(owner, key, value);
        return super.put(key, value);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        Snapshots.touch(owner);
        try {
            super.putAll(map);
        } finally {
            Snapshots.keepAll(owner);
        }
    }

    @Override
    public V remove(Object object) {
        Snapshots.touch(owner);
        return super.remove(object);
    }

    @Override
    public void clear() {
        Snapshots.touch(owner);
        super.clear();
    }

    @Override
    public V putIfAbsent(K key, V value) {
        Snapshots.touch(owner, key, value);
        return super.putIfAbsent(key, value);
    }

    @Override
    public boolean remove(Object object1, Object object2) {
        Snapshots.touch(owner);
        return super.remove(object1, object2);
    }

    @Override
    public boolean replace(K key, V value1, V value2) {
        Snapshots.touch(owner, value1, value2);
        return super.replace(key, value1, value2);
    }

    @Override
    public V replace(K key, V value) {
        Snapshots.touch(owner, key, value);
        return super.replace(key, value);
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Snapshots.touch(owner);
        V result = super.computeIfAbsent(key, function);
        Snapshots.touch(owner, key, result);
        return result;
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Snapshots.touch(owner);
        V result = super.computeIfPresent(key, function);
        Snapshots.touch(owner, key, result);
        return result;
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Snapshots.touch(owner);
        V result = super.compute(key, function);
        Snapshots.touch(owner, key, result);
        return result;
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Snapshots.touch(owner);
        V result = super.merge(key, value, function);
        Snapshots.touch(owner, key, result);
        return result;
    }
}
