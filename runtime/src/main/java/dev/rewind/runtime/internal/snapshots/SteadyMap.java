package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a concurrent map and one of the JDK's wrappers. A wrapper keeps the first view of the keys that it gets,
 * and the map's own shows storage that a rollback replaces.
 */
public final class SteadyMap<K, V> extends AbstractMap<K, V> implements Serializable {
    private static final long serialVersionUID = 1;

    private final ReversibleConcurrentHashMap<K, V> map;

    private SteadyMap(ReversibleConcurrentHashMap<K, V> map) {
        this.map = map;
    }

    /** The same contents, in a form that a wrapper may hold. */
    public static <K, V> Map<K, V> of(Map<K, V> map) {
        return map instanceof ReversibleConcurrentHashMap<K, V> concurrent ? new SteadyMap<>(concurrent) : map;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return map.get(Objects.requireNonNull(key));
    }

    @Override
    public @Nullable V put(K key, V value) {
        return map.put(key, value);
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        return map.remove(Objects.requireNonNull(key));
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return map.entrySet();
    }
}
