package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.maps.MapCursor;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** The keys, values or entries of a concurrent map. It follows the map from table to table, so the state may keep it. */
public final class ConcurrentView {
    private ConcurrentView() {}

    /** Shows one part of each entry. */
    private record Cursor<K, V, T>(Iterator<Map.Entry<K, V>> entries, MapCursor.Part part) implements Iterator<T> {
        @Override
        public boolean hasNext() {
            return entries.hasNext();
        }

        @Override
        public T next() {
            Map.Entry<K, V> entry = entries.next();
            return Cell.typed(part == MapCursor.Part.KEY ? entry.getKey() : entry.getValue());
        }

        @Override
        public void remove() {
            entries.remove();
        }
    }

    /** The size is left open, for a stream may change the map that it runs over. */
    private static <T> Spliterator<T> split(Collection<T> view, int characteristics) {
        return Spliterators.spliterator(view, characteristics | Spliterator.CONCURRENT | Spliterator.NONNULL);
    }

    @SuppressWarnings("serial") // Serializable if its contents are.
    public static final class Keys<K, V> extends AbstractSet<K> implements Serializable {
        private static final long serialVersionUID = 1;

        private final ReversibleConcurrentHashMap<K, V> map;

        /** What an added key maps to; without it, none can be added. */
        private final @Nullable V present;

        public Keys(ReversibleConcurrentHashMap<K, V> map, @Nullable V present) {
            this.map = map;
            this.present = present;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(@Nullable Object key) {
            return map.containsKey(Objects.requireNonNull(key));
        }

        @Override
        public boolean add(K key) {
            return present == null ? super.add(key) : map.putIfAbsent(key, present) == null;
        }

        @Override
        public boolean addAll(Collection<? extends K> keys) {
            if (present == null) {
                throw new UnsupportedOperationException();
            }
            return super.addAll(keys);
        }

        @Override
        public boolean remove(@Nullable Object key) {
            return map.remove(Objects.requireNonNull(key)) != null;
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Iterator<K> iterator() {
            return new Cursor<>(map.cursor(), MapCursor.Part.KEY);
        }

        @Override
        public Spliterator<K> spliterator() {
            return split(this, Spliterator.DISTINCT);
        }
    }

    public static final class Values<K, V> extends AbstractCollection<V> {
        private final ReversibleConcurrentHashMap<K, V> map;

        public Values(ReversibleConcurrentHashMap<K, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public boolean contains(@Nullable Object value) {
            return map.containsValue(Objects.requireNonNull(value));
        }

        @Override
        public boolean addAll(Collection<? extends V> values) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterator<V> iterator() {
            return new Cursor<>(map.cursor(), MapCursor.Part.VALUE);
        }

        @Override
        public Spliterator<V> spliterator() {
            return split(this, 0);
        }
    }

    public static final class Pairs<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final ReversibleConcurrentHashMap<K, V> map;

        public Pairs(ReversibleConcurrentHashMap<K, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(@Nullable Object object) {
            return object instanceof Map.Entry<?, ?> entry
                    && entry.getKey() != null
                    && entry.getValue() != null
                    && entry.getValue().equals(map.get(entry.getKey()));
        }

        @Override
        public boolean add(Map.Entry<K, V> entry) {
            return map.put(entry.getKey(), entry.getValue()) == null;
        }

        @Override
        public boolean remove(@Nullable Object object) {
            return object instanceof Map.Entry<?, ?> entry && contains(entry) && map.remove(entry.getKey()) != null;
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return map.cursor();
        }

        @Override
        public Spliterator<Map.Entry<K, V>> spliterator() {
            return split(this, Spliterator.DISTINCT);
        }
    }
}
