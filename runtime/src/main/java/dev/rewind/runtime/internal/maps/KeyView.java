package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.spi.Replacement;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A map's keys. */
public class KeyView<K, V> extends AbstractSet<K> implements Replacement {
    final MapEntries<K, V> entries;

    public KeyView(MapEntries<K, V> entries) {
        this.entries = entries;
    }

    @Override
    public int size() {
        return entries.count();
    }

    @Override
    public boolean isEmpty() {
        return entries.store().size == 0 || (entries != entries.store() && entries.first() == null);
    }

    @Override
    public void clear() {
        entries.clear();
    }

    @Override
    public Iterator<K> iterator() {
        return new MapCursor<>(entries, MapCursor.Part.KEY);
    }

    @Override
    public Spliterator<K> spliterator() {
        return Spliterators.spliterator(this, entries.characteristics() | Spliterator.DISTINCT);
    }

    @Override
    public boolean contains(@Nullable Object key) {
        return entries.find(key) != null;
    }

    @Override
    public boolean remove(@Nullable Object key) {
        MapNode<K, V> node = entries.find(key);
        if (node != null) {
            entries.store().remove(node);
        }
        return node != null;
    }
}
