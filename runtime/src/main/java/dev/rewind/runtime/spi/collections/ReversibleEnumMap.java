package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.LoggedInts;
import dev.rewind.runtime.internal.maps.MapCursor;
import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import dev.rewind.runtime.spi.Replacement;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An EnumMap that is saved whole, once in each interval in which it changes. */
@SuppressWarnings({"NullAway", "EnumOrdinal"}) // It takes and returns null just where the JDK's class does.
public class ReversibleEnumMap<K extends Enum<K>, V> extends EnumMap<K, V> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleEnumMap(Class<K> keyType) {
        super(keyType);
    }

    public ReversibleEnumMap(EnumMap<K, ? extends V> map) {
        super(map);
    }

    public ReversibleEnumMap(Map<K, ? extends V> map) {
        super(map);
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
    public void putAll(Map<? extends K, ? extends V> map) {
        Snapshots.touch(this);
        try {
            super.putAll(map);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public Set<K> keySet() {
        return new Keys();
    }

    @Override
    public Collection<V> values() {
        return new Values();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new Pairs();
    }

    private Iterator<K> rawKeys() {
        return super.keySet().iterator();
    }

    private final class Keys extends AbstractSet<K> implements Replacement {

        @Override
        public int size() {
            return ReversibleEnumMap.this.size();
        }

        @Override
        public Iterator<K> iterator() {
            return new Cursor<>(MapCursor.Part.KEY);
        }

        @Override
        public boolean contains(Object key) {
            return containsKey(key);
        }
    }

    private final class Values extends AbstractCollection<V> implements Replacement {

        @Override
        public int size() {
            return ReversibleEnumMap.this.size();
        }

        @Override
        public Iterator<V> iterator() {
            return new Cursor<>(MapCursor.Part.VALUE);
        }
    }

    private final class Pairs extends AbstractSet<Map.Entry<K, V>> implements Replacement {

        @Override
        public int size() {
            return ReversibleEnumMap.this.size();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return new Cursor<>(MapCursor.Part.ENTRY);
        }
    }

    /** Its numbers are the ordinal after the last key returned, and 1 if that key may be removed. */
    private final class Cursor<T> extends LoggedInts implements Iterator<T> {
        private final MapCursor.Part part;

        Cursor(MapCursor.Part part) {
            super(0, 0, 0);
            this.part = part;
        }

        @Override
        public boolean hasNext() {
            return keyFrom(first) != null;
        }

        @Override
        public T next() {
            K key = keyFrom(first);
            if (key == null) {
                throw new NoSuchElementException();
            }
            set(key.ordinal() + 1, 1, 0);
            return typed(
                    part == MapCursor.Part.KEY
                            ? key
                            : part == MapCursor.Part.VALUE ? get(key) : new Pair(key, get(key)));
        }

        @Override
        public void remove() {
            if (second == 0) {
                throw new IllegalStateException();
            }
            K key = keyFrom(first - 1);
            if (key != null && key.ordinal() == first - 1) {
                ReversibleEnumMap.this.remove(key);
            }
            set(first, 0, 0);
        }

        private K keyFrom(int ordinal) {
            for (Iterator<K> keys = rawKeys(); keys.hasNext(); ) {
                K key = keys.next();
                if (key.ordinal() >= ordinal) {
                    return key;
                }
            }
            return null;
        }
    }

    private final class Pair extends MapNode<K, V> {
        Pair(K key, V value) {
            super(key, value);
        }

        @Override
        public V setValue(V replacement) {
            put(key, replacement);
            return super.setValue(replacement);
        }
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        EnumMap<K, V> twin = super.clone();
        twin.clear();
        return twin;
    }
}
