package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.spi.Replacement;
import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A map's entries. */
public final class EntryView<K, V> extends AbstractSet<Map.Entry<K, V>> implements Replacement {
    final MapEntries<K, V> entries;

    public EntryView(MapEntries<K, V> entries) {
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
        Spliterator<Map.Entry<K, V>> all =
                Spliterators.spliterator(this, entries.characteristics() | Spliterator.DISTINCT);
        return all.hasCharacteristics(Spliterator.SORTED) ? new ByKey<>(all, entries.comparator()) : all;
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

    /** Says what sorted entries are sorted by. */
    private record ByKey<K, V>(
            Spliterator<Map.Entry<K, V>> source, @Nullable Comparator<? super K> keys)
            implements Spliterator<Map.Entry<K, V>> {
        @Override
        public boolean tryAdvance(Consumer<? super Map.Entry<K, V>> action) {
            return source.tryAdvance(action);
        }

        @Override
        public void forEachRemaining(Consumer<? super Map.Entry<K, V>> action) {
            source.forEachRemaining(action);
        }

        @Override
        public @Nullable Spliterator<Map.Entry<K, V>> trySplit() {
            Spliterator<Map.Entry<K, V>> part = source.trySplit();
            return part == null ? null : new ByKey<>(part, keys);
        }

        @Override
        public long estimateSize() {
            return source.estimateSize();
        }

        @Override
        public int characteristics() {
            return source.characteristics();
        }

        @Override
        public Comparator<Map.Entry<K, V>> getComparator() {
            return Map.Entry.comparingByKey(
                    keys != null ? keys : Cell.<Comparator<K>>typed(Comparator.<String>naturalOrder()));
        }
    }
}
