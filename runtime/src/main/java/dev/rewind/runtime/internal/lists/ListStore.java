package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.Store;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The contents of a list. The methods that take an index check it. */
abstract class ListStore<E> extends Store {
    abstract E get(int index);

    abstract E set(int index, E element);

    abstract void insert(int index, E element);

    abstract void insertAll(int index, Object[] elements);

    public abstract E remove(int index);

    abstract void removeRange(int from, int to);

    abstract ListIterator<E> cursor(int index);

    public abstract Object[] toArray();

    final void checkPosition(int index) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
    }

    public final boolean addAll(int index, Collection<? extends E> elements) {
        checkPosition(index);
        Object[] added = elements.toArray();
        insertAll(index, added);
        return added.length > 0;
    }

    public final int indexOf(@Nullable Object element, int from) {
        for (ListIterator<E> cursor = cursor(from); cursor.hasNext(); ) {
            if (Objects.equals(element, cursor.next())) {
                return cursor.previousIndex();
            }
        }
        return -1;
    }

    /** Looks backwards from the element before a position. */
    public final int lastIndexOf(@Nullable Object element, int before) {
        for (ListIterator<E> cursor = cursor(before); cursor.hasPrevious(); ) {
            if (Objects.equals(element, cursor.previous())) {
                return cursor.nextIndex();
            }
        }
        return -1;
    }

    /** Removes the element at an index that a search gave, if it found one. */
    public final boolean removeFound(int index) {
        if (index >= 0) {
            remove(index);
        }
        return index >= 0;
    }

    public final void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = version;
        for (ListIterator<E> cursor = cursor(0); cursor.hasNext(); ) {
            action.accept(cursor.next());
        }
        requireVersion(expected);
    }

    public final void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = cursor(0); cursor.hasNext(); ) {
            cursor.set(operator.apply(cursor.next()));
        }
        changed(0);
    }

    /** Writes only the elements that move, so that sorting a sorted list logs nothing. */
    public final void sort(@Nullable Comparator<? super E> comparator) {
        int expected = version;
        E[] sorted = typed(toArray());
        Arrays.sort(sorted, comparator);
        requireVersion(expected);
        ListIterator<E> cursor = cursor(0);
        for (E element : sorted) {
            if (cursor.next() != element) {
                cursor.set(element);
            }
        }
        changed(0);
    }

    public final <T> T[] toArray(T[] array) {
        if (array.length < size) {
            Class<? extends T[]> type = typed(array.getClass());
            return Arrays.copyOf(toArray(), size, type);
        }
        System.arraycopy(toArray(), 0, array, 0, size);
        if (array.length > size) {
            array[size] = typed(null);
        }
        return array;
    }
}
