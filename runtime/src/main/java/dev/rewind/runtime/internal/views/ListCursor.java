package dev.rewind.runtime.internal.views;

import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** A reversible iterator over a list whose size it cannot change. */
public final class ListCursor<E> extends Cursor implements ListIterator<E> {
    private final List<E> list;
    private final boolean writable;

    public ListCursor(List<E> list, int index, boolean writable) {
        super(index);
        if (index < 0 || index > list.size()) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + list.size());
        }
        this.list = list;
        this.writable = writable;
    }

    @Override
    public boolean hasNext() {
        return ahead() < list.size();
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        move(ahead() + 1, ahead());
        return list.get(last());
    }

    @Override
    public boolean hasPrevious() {
        return ahead() > 0;
    }

    @Override
    public E previous() {
        if (!hasPrevious()) {
            throw new NoSuchElementException();
        }
        move(ahead() - 1, ahead() - 1);
        return list.get(last());
    }

    @Override
    public int nextIndex() {
        return ahead();
    }

    @Override
    public int previousIndex() {
        return ahead() - 1;
    }

    @Override
    public void set(E element) {
        if (!writable) {
            throw new UnsupportedOperationException();
        }
        if (last() < 0) {
            throw new IllegalStateException();
        }
        list.set(last(), element);
    }

    @Override
    public void add(E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException("remove");
    }
}
