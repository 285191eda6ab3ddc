package dev.rewind.runtime.internal.jdk;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set on a concurrent map. The JDK's would keep one view of the keys, of storage that a rollback replaces. */
public final class KeysOfMap<E> extends AbstractSet<E> implements Serializable {
    private static final long serialVersionUID = 1;

    private final ReversibleConcurrentHashMap<E, Boolean> map;

    public KeysOfMap(ReversibleConcurrentHashMap<E, Boolean> map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("the map must be empty");
        }
        this.map = map;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return map.containsKey(Objects.requireNonNull(element));
    }

    @Override
    public boolean add(E element) {
        return map.put(element, true) == null;
    }

    @Override
    public boolean remove(@Nullable Object element) {
        return map.remove(Objects.requireNonNull(element)) != null;
    }

    @Override
    public Iterator<E> iterator() {
        return map.keySet().iterator();
    }
}
