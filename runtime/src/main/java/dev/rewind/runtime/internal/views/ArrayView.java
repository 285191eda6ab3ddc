package dev.rewind.runtime.internal.views;

import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Elements;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** What {@code Arrays.asList} gives transformed code: a list of fixed size whose writes to its array are logged. */
public final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable, Replacement {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // Serializable if its elements are.
    private final E[] array;

    public ArrayView(E[] array) {
        this.array = Objects.requireNonNull(array);
    }

    @Override
    public int size() {
        return array.length;
    }

    @Override
    public E get(int index) {
        return array[index];
    }

    @Override
    public E set(int index, E element) {
        E old = array[index];
        Elements.store(array, index, element);
        return old;
    }

    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        Arrays.sort(Elements.backup(array), order);
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(array, array.length, Object[].class);
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new ListCursor<>(this, index, true);
    }

    @Override
    public Spliterator<E> spliterator() {
        return java.util.Spliterators.spliterator(array, Spliterator.ORDERED);
    }

    @Override
    public List<E> subList(int from, int to) {
        return Holders.register(super.subList(from, to), this);
    }
}
