package dev.rewind.runtime.internal.jdk;

import dev.rewind.runtime.internal.Replacement;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A map's entries. */
final class EntryView<K, V> extends AbstractSet<Map.Entry<K, V>> implements Replacement {
    final Entries<K, V> entries;

    EntryView(Entries<K, V> entries) {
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
    public Iterator<Map.Entry<K, V>> iterator() {
        return new MapCursor<>(entries, MapCursor.Part.ENTRY);
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
        return Spliterators.spliterator(this, entries.characteristics() | Spliterator.DISTINCT);
    }

    @Override
    public boolean contains(@Nullable Object entry) {
        return find(entry) != null;
    }

    @Override
    public boolean remove(@Nullable Object entry) {
        MapNode<K, V> node = find(entry);
        if (node != null) {
            entries.store().remove(node);
        }
        return node != null;
    }

    private @Nullable MapNode<K, V> find(@Nullable Object object) {
        if (!(object instanceof Map.Entry<?, ?> entry)) {
            return null;
        }
        MapNode<K, V> node = entries.find(entry.getKey());
        return node != null && entries.store().sameValue(entry.getValue(), node.value) ? node : null;
    }
}
