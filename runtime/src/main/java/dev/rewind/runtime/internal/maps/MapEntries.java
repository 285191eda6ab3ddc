package dev.rewind.runtime.internal.maps;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The entries of a map, or of a range of one, in the order of iteration. The views are built on this. */
public interface MapEntries<K, V> {
    /** Where the entries are kept. */
    MapStore<K, V> store();

    int count();

    @Nullable
    MapNode<K, V> find(@Nullable Object key);

    @Nullable
    MapNode<K, V> first();

    @Nullable
    MapNode<K, V> after(MapNode<K, V> node);

    void clear();

    /** The characteristics of a spliterator over the entries. */
    int characteristics();

    /** How the keys are sorted, if the characteristics say that they are; null is their natural order. */
    default @Nullable Comparator<? super K> comparator() {
        return null;
    }
}
