package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.Untracked;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An iterator over a concurrent map's entries. It holds one of the JDK's, so the state cannot keep it. */
public final class ConcurrentCursor<K, V> implements Iterator<Map.Entry<K, V>> {
    private final Map<K, V> map;
    private final Iterator<Map.Entry<K, V>> entries;

    @Untracked
    private @Nullable K last;

    public ConcurrentCursor(Map<K, V> map, Iterator<Map.Entry<K, V>> entries) {
        this.map = map;
        this.entries = entries;
    }

    @Override
    public boolean hasNext() {
        return entries.hasNext();
    }

    @Override
    public Map.Entry<K, V> next() {
        Map.Entry<K, V> entry = entries.next();
        last = entry.getKey();
        return entry;
    }

    @Override
    public void remove() {
        if (last == null) {
            throw new IllegalStateException();
        }
        map.remove(last);
        last = null;
    }
}
