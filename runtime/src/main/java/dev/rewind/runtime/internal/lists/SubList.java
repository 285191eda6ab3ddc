package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.LoggedInts;
import dev.rewind.runtime.spi.Replacement;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** What {@code subList} returns. */
public class SubList<E> extends AbstractList<E> implements Replacement {
    private final ListStore<E> store;
    private final @Nullable SubList<E> parent;
    private final int offset;

    /** The slice's size, and the version of the store that it has seen. */
    private final LoggedInts span;

    private SubList(ListStore<E> store, @Nullable SubList<E> parent, int offset, int size) {
        this.store = store;
        this.parent = parent;
        this.offset = offset;
        span = new LoggedInts(size, store.version, 0);
    }

    public static <E> List<E> of(ListStore<E> store, @Nullable SubList<E> parent, int from, int to) {
        if (from < 0 || to > (parent == null ? store.size : parent.size())) {
            throw new IndexOutOfBoundsException(from < 0 ? "fromIndex = " + from : "toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        int offset = parent == null ? from : parent.offset + from;
        return store instanceof Ring
                ? new Indexed<>(store, parent, offset, to - from)
                : new SubList<>(store, parent, offset, to - from);
    }

    @Override
    public int size() {
        store.requireVersion(span.second);
        return span.first;
    }

    @Override
    public E get(int index) {
        return store.get(offset + Objects.checkIndex(index, size()));
    }

    @Override
    public E set(int index, E element) {
        return store.set(offset + Objects.checkIndex(index, size()), element);
    }

    @Override
    public void add(int index, E element) {
        store.insert(position(index), element);
        resized(1);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return addAll(size(), elements);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        int before = store.size;
        boolean any = store.addAll(position(index), elements);
        resized(store.size - before);
        return any;
    }

    @Override
    public E remove(int index) {
        E old = store.remove(offset + Objects.checkIndex(index, size()));
        resized(-1);
        return old;
    }

    @Override
    protected void removeRange(int from, int to) {
        store.removeRange(position(from), position(to));
        resized(from - to);
    }

    @Override
    public List<E> subList(int from, int to) {
        return of(store, this, from, to);
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new Cursor<>(this, store.cursor(position(index)));
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    private int position(int index) {
        return offset + Objects.checkIndex(index, size() + 1);
    }

    private void resized(int growth) {
        for (SubList<E> slice = this; slice != null; slice = slice.parent) {
            slice.span.set(slice.span.first + growth, store.version, 0);
        }
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(ListStore<E> store, @Nullable SubList<E> parent, int offset, int size) {
            super(store, parent, offset, size);
        }
    }

    private record Cursor<E>(SubList<E> slice, ListIterator<E> whole) implements ListIterator<E> {
        @Override
        public boolean hasNext() {
            return nextIndex() < slice.span.first;
        }

        @Override
        public E next() {
            if (nextIndex() >= slice.size()) {
                throw new NoSuchElementException();
            }
            return whole.next();
        }

        @Override
        public boolean hasPrevious() {
            return nextIndex() > 0;
        }

        @Override
        public E previous() {
            if (!hasPrevious()) {
                throw new NoSuchElementException();
            }
            return whole.previous();
        }

        @Override
        public int nextIndex() {
            return whole.nextIndex() - slice.offset;
        }

        @Override
        public int previousIndex() {
            return nextIndex() - 1;
        }

        @Override
        public void remove() {
            whole.remove();
            slice.resized(-1);
        }

        @Override
        public void set(E element) {
            whole.set(element);
        }

        @Override
        public void add(E element) {
            whole.add(element);
            slice.resized(1);
        }
    }
}
