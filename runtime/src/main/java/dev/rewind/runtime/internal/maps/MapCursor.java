package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.internal.cells.Cell;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator over a map's keys, values or entries. */
public final class MapCursor<K, V, T> extends Cell implements Iterator<T> {
    /** Which part of an entry a view shows. */
    public enum Part {
        KEY,
        VALUE,
        ENTRY
    }

    private final MapEntries<K, V> entries;
    private final Part part;
    private @Nullable MapNode<K, V> next;
    private @Nullable MapNode<K, V> last;
    private int version;

    public MapCursor(MapEntries<K, V> entries, Part part) {
        this.entries = entries;
        this.part = part;
        next = entries.first();
        version = entries.store().version;
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public T next() {
        entries.store().requireVersion(version);
        MapNode<K, V> node = next;
        if (node == null) {
            throw new NoSuchElementException();
        }
        save(0, next);
        save(1, last);
        last = node;
        next = entries.after(node);
        return typed(part == Part.KEY ? node.key : part == Part.VALUE ? node.value : node);
    }

    @Override
    public void remove() {
        MapNode<K, V> node = last;
        if (node == null) {
            throw new IllegalStateException();
        }
        MapStore<K, V> store = entries.store();
        store.requireVersion(version);
        store.remove(node);
        save(1, last);
        saveBits(2, version);
        last = null;
        version = store.version;
    }

    @Override
    public long $SWAP(int id, long bits) {
        long old = version;
        version = (int) bits;
        return old;
    }

    @Override
    public @Nullable Object $SWAP(int id, @Nullable Object value) {
        Object old = id == 0 ? next : last;
        if (id == 0) {
            next = typed(value);
        } else {
            last = typed(value);
        }
        return old;
    }
}
