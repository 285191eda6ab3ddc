package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.maps.MapNode;
import java.util.Enumeration;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Hashtable's enumeration of keys or values, which lets the table change under it. */
@SuppressWarnings("JdkObsolete")
public final class TableEnumeration<K, V, T> extends Cell implements Enumeration<T> {
    private final HashtableBins<K, V> bins;
    private final boolean keys;
    private @Nullable MapNode<K, V> next;

    public TableEnumeration(HashtableBins<K, V> bins, boolean keys) {
        this.bins = bins;
        this.keys = keys;
        next = bins.first();
    }

    @Override
    public boolean hasMoreElements() {
        return present() != null;
    }

    @Override
    public T nextElement() {
        MapNode<K, V> node = present();
        if (node == null) {
            throw new NoSuchElementException();
        }
        save(0, next);
        next = bins.after(node);
        return typed(keys ? node.key : node.value);
    }

    /** The next entry that has not been removed meanwhile. */
    private @Nullable MapNode<K, V> present() {
        MapNode<K, V> node = next;
        while (node != null && !bins.holds(node)) {
            node = bins.after(node);
        }
        return node;
    }

    @Override
    public @Nullable Object $SWAP(int id, @Nullable Object value) {
        Object old = next;
        next = typed(value);
        return old;
    }
}
