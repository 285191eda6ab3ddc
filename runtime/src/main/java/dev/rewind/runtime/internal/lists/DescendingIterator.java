package dev.rewind.runtime.internal.lists;

import java.util.Iterator;
import java.util.ListIterator;

/** A list iterator, walked the other way. */
public record DescendingIterator<E>(ListIterator<E> cursor) implements Iterator<E> {
    @Override
    public boolean hasNext() {
        return cursor.hasPrevious();
    }

    @Override
    public E next() {
        return cursor.previous();
    }

    @Override
    public void remove() {
        cursor.remove();
    }
}
