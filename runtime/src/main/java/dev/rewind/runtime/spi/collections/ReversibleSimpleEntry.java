package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Elements;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A free-standing map entry whose changes are logged. */
@SuppressWarnings({"serial", "NullAway"}) // Serializable if its parts are, and null just where the JDK's class is.
public class ReversibleSimpleEntry<K, V> extends AbstractMap.SimpleEntry<K, V> implements Replacement {
    private static final long serialVersionUID = 1;

    private final K key;
    private final V[] value;

    @SuppressWarnings("unchecked") // The array never leaves.
    public ReversibleSimpleEntry(K key, V value) {
        super(null, null);
        this.key = key;
        this.value = (V[]) new Object[] {value};
    }

    public ReversibleSimpleEntry(Map.Entry<? extends K, ? extends V> entry) {
        this(entry.getKey(), entry.getValue());
    }

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public V getValue() {
        return value[0];
    }

    @Override
    public V setValue(V next) {
        V old = value[0];
        Elements.store(value, 0, next);
        return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && Objects.equals(key, entry.getKey())
                && Objects.equals(value[0], entry.getValue());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value[0]);
    }

    @Override
    public String toString() {
        return key + "=" + value[0];
    }
}
