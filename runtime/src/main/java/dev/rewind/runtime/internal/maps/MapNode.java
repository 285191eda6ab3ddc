package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.internal.cells.Cell;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of a map. Its field 0 is the value. */
public abstract class MapNode<K, V> extends Cell implements Map.Entry<K, V> {
    public final K key;
    public V value;

    public MapNode(K key, V value) {
        this.key = key;
        this.value = value;
    }

    @Override
    public final K getKey() {
        return key;
    }

    @Override
    public final V getValue() {
        return value;
    }

    @Override
    public V setValue(V replacement) {
        V old = value;
        if (replacement != old) {
            keep(replacement);
            save(0, old);
            value = replacement;
        }
        return old;
    }

    @Override
    public @Nullable Object $SWAP(int id, @Nullable Object replacement) {
        Object old = value;
        value = typed(replacement);
        return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && Objects.equals(key, entry.getKey())
                && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public final String toString() {
        return key + "=" + value;
    }
}
