package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.hashing.Hashes;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The JDK's table inside a {@link ReversibleConcurrentHashMap}. Its views and entries write through these methods. */
public final class ConcurrentTable<K, V> extends ConcurrentHashMap<K, V> {
    private static final long serialVersionUID = 1;

    private final ReversibleConcurrentHashMap<K, V> owner;

    /** When each key came whose own hash differs from run to run. It orders those that have no other hash to go by. */
    private final ConcurrentHashMap<Object, Long> arrivals = new ConcurrentHashMap<>();

    private final AtomicLong clock = new AtomicLong();

    /** A table that will have at least this many bins. */
    public ConcurrentTable(ReversibleConcurrentHashMap<K, V> owner, int bins) {
        super(bins - 1, 1, 1);
        this.owner = owner;
    }

    /** Adds keys and values that were saved in turn, which is no change to log. */
    public void fill(Object[] flat) {
        for (int i = 0; i + 1 < flat.length; i += 2) {
            arriving(flat[i]);
            super.put(Cell.typed(flat[i]), Cell.typed(flat[i + 1]));
        }
    }

    private void arriving(Object key) {
        if (Hashes.of(key) != key.hashCode() && !containsKey(key)) {
            if (arrivals.size() > 2 * size() + 1) {
                arrivals.keySet().removeIf(gone -> !containsKey(gone));
            }
            arrivals.put(key, clock.incrementAndGet());
        }
    }

    /** The number of bins, or 1 if there are none yet. A spliterator halves them until it has one. */
    public int bins() {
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
    public Iterator<Map.Entry<K, V>> steadily() {
        for (K key : keySet()) {
            if (Hashes.of(key) != key.hashCode()) {
                List<Map.Entry<K, V>> sorted = new ArrayList<>(entrySet());
                sorted.sort(Comparator.<Map.Entry<K, V>>comparingInt(entry -> Hashes.of(entry.getKey()))
                        .thenComparingLong(entry -> arrivals.getOrDefault(entry.getKey(), 0L)));
                return sorted.stream()
                        .filter(entry -> containsKey(entry.getKey()))
                        .iterator();
            }
        }
        return entrySet().iterator();
    }

    @Override
    public V put(K key, V value) {
        arriving(key);
        Snapshots.touch(owner, key, value);
        return super.put(key, value);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        Snapshots.touch(owner);
        arrivals.keySet().removeIf(gone -> !containsKey(gone));
        try {
            super.putAll(map);
            for (K key : map.keySet()) {
                if (Hashes.of(key) != key.hashCode()) {
                    arrivals.putIfAbsent(key, clock.incrementAndGet());
                }
            }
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
        V present = get(key);
        if (present != null && value != null) {
            return present;
        }
        arriving(key);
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
        V present = get(key);
        if (present != null && function != null) {
            return present;
        }
        Snapshots.touch(owner);
        arriving(key);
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
        arriving(key);
        V result = super.compute(key, function);
        Snapshots.touch(owner, key, result);
        return result;
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Snapshots.touch(owner);
        arriving(key);
        V result = super.merge(key, value, function);
        Snapshots.touch(owner, key, result);
        return result;
    }
}
