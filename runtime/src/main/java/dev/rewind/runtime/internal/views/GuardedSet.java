package dev.rewind.runtime.internal.views;

import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.calls.IteratorCalls;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands between an enum set and a wrapper of the JDK's, whose calls to it no rewritten call site sees. */
public final class GuardedSet<E> extends AbstractSet<E> implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // An enum set is serializable.
    private final Collection<E> set;

    private GuardedSet(Collection<E> set) {
        this.set = set;
    }

    public static <E> Set<E> of(Set<E> set) {
        return set instanceof EnumSet ? new GuardedSet<>(set) : set;
    }

    public static <E> Collection<E> of(Collection<E> collection) {
        return collection instanceof Set<E> set ? of(set) : collection;
    }

    @Override
    public int size() {
        return set.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return set.contains(element);
    }

    @Override
    public boolean add(E element) {
        return Guards.set(set).add(element);
    }

    @Override
    public boolean remove(@Nullable Object element) {
        return Guards.set(set).remove(element);
    }

    @Override
    public Iterator<E> iterator() {
        return IteratorCalls.iterator(set);
    }
}
