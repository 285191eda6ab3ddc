package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.spi.Replacement;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A map's values. */
public final class ValueView<K, V> extends AbstractCollection<V> implements Replacement {
    final MapEntries<K, V> entries;

    public ValueView(MapEntries<K, V> entries) {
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
    public Iterator<V> iterator() {
        return new MapCursor<>(entries, MapCursor.Part.VALUE);
    }

    @Override
    public Spliterator<V> spliterator() {
        return Spliterators.spliterator(this, entries.characteristics() & ~Spliterator.SORTED);
    }

    @Override
    public boolean contains(@Nullable Object value) {
        return find(value) != null;
    }

    @Override
    public boolean remove(@Nullable Object value) {
        MapNode<K, V> node = find(value);
        if (node != null) {
            entries.store().remove(node);
        }
        return node != null;
    }

    private @Nullable MapNode<K, V> find(@Nullable Object value) {
        MapNode<K, V> node = entries.first();
        while (node != null && !entries.store().sameValue(value, node.value)) {
            node = entries.after(node);
        }
        return node;
    }
}
