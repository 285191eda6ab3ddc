package dev.rewind.runtime.internal.views;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable set that iterates in the order of its making. The JDK's own changes its order with each run. */
@SuppressWarnings("serial") // Serializable if its elements are.
public final class FixedSet<E> extends AbstractSet<E> implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<E> order;
    private final Set<?> index;

    public FixedSet(List<E> order) {
        this.order = order;
        this.index = Set.of(order.toArray());
    }

    @Override
    public int size() {
        return order.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return index.contains(element);
    }

    @Override
    public Iterator<E> iterator() {
        return new ListCursor<>(order, 0, false);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }
}
