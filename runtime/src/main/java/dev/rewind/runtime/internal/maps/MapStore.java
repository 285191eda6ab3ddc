package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.internal.cells.Store;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The contents of a map, and Map's methods in terms of a few primitives. */
public abstract class MapStore<K, V> extends Store implements MapEntries<K, V> {
    /** Adds an entry for a key that has none. {@code computed} says that a compute or merge method made it. */
    public abstract void add(K key, V value, boolean computed);

    public abstract void remove(MapNode<K, V> node);

    /** Called when an entry is read or written through its key. */
    public void accessed(MapNode<K, V> node) {}

    /** Called as a compute or merge method that may add an entry begins. */
    public void beforeCompute() {}

    @Override
    public final MapStore<K, V> store() {
        return this;
    }

    @Override
    public final int count() {
        return size;
    }

    public final @Nullable V get(@Nullable Object key, @Nullable V absent) {
        MapNode<K, V> node = find(key);
        if (node == null) {
            return absent;
        }
        accessed(node);
        return node.value;
    }

    public final @Nullable V put(K key, V value, boolean onlyIfAbsent) {
        MapNode<K, V> node = find(key);
        if (node == null) {
            add(key, value, false);
            return null;
        }
        V old = onlyIfAbsent && node.value != null ? node.value : node.setValue(value);
        accessed(node);
        return old;
    }

    public final @Nullable V removeKey(@Nullable Object key) {
        MapNode<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        remove(node);
        return node.value;
    }

    public final boolean removeEntry(@Nullable Object key, @Nullable Object value) {
        MapNode<K, V> node = find(key);
        if (node == null || !sameValue(value, node.value)) {
            return false;
        }
        remove(node);
        return true;
    }

    public boolean sameValue(@Nullable Object wanted, @Nullable Object held) {
        return Objects.equals(wanted, held);
    }

    public final @Nullable V replace(K key, V value) {
        MapNode<K, V> node = find(key);
        return node == null ? null : update(node, value);
    }

    public final boolean replace(K key, V expected, V value) {
        MapNode<K, V> node = find(key);
        if (node == null || !sameValue(expected, node.value)) {
            return false;
        }
        update(node, value);
        return true;
    }

    public final @Nullable V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        beforeCompute();
        MapNode<K, V> node = find(key);
        if (node != null && node.value != null) {
            accessed(node);
            return node.value;
        }
        int expected = version;
        V value = function.apply(key);
        return value == null ? settle(null, key, null, expected) : settle(node, key, value, expected);
    }

    public final @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        MapNode<K, V> node = find(key);
        int expected = version;
        return node == null || node.value == null ? null : settle(node, key, function.apply(key, node.value), expected);
    }

    public final @Nullable V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        beforeCompute();
        MapNode<K, V> node = find(key);
        int expected = version;
        return settle(node, key, function.apply(key, node == null ? null : node.value), expected);
    }

    public final @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        beforeCompute();
        MapNode<K, V> node = find(key);
        int expected = version;
        return settle(
                node, key, node == null || node.value == null ? value : function.apply(node.value, value), expected);
    }

    public final boolean containsValue(@Nullable Object value) {
        for (MapNode<K, V> node = first(); node != null; node = after(node)) {
            if (sameValue(value, node.value)) {
                return true;
            }
        }
        return false;
    }

    public final void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = version;
        for (MapNode<K, V> node = first(); node != null; node = after(node)) {
            action.accept(node.key, node.value);
            requireVersion(expected);
        }
    }

    public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int expected = version;
        for (MapNode<K, V> node = first(); node != null; node = after(node)) {
            node.setValue(function.apply(node.key, node.value));
            requireVersion(expected);
        }
    }

    private V update(MapNode<K, V> node, V value) {
        V old = node.setValue(value);
        accessed(node);
        return old;
    }

    /** Gives a key the value that a function computed; null removes it. */
    private @Nullable V settle(@Nullable MapNode<K, V> node, K key, @Nullable V value, int expected) {
        requireVersion(expected);
        if (node == null && value != null) {
            add(key, value, true);
        } else if (node != null && value != null) {
            update(node, value);
        } else if (node != null) {
            remove(node);
        }
        return value;
    }
}
