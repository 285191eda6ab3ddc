package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.LoggedInts;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** A list iterator over a ring. Its numbers are the next index, the last one returned or -1, and the version. */
public final class RingCursor<E> extends LoggedInts implements ListIterator<E> {
    private final Ring<E> ring;

    public RingCursor(Ring<E> ring, int index) {
        super(index, -1, ring.version);
        this.ring = ring;
    }

    @Override
    public boolean hasNext() {
        return first != ring.size;
    }

    @Override
    public E next() {
        ring.requireVersion(third);
        int index = first;
        if (index >= ring.size) {
            throw new NoSuchElementException();
        }
        set(index + 1, index, third);
        return ring.at(index);
    }

    @Override
    public boolean hasPrevious() {
        return first != 0;
    }

    @Override
    public E previous() {
        ring.requireVersion(third);
        if (first == 0) {
            throw new NoSuchElementException();
        }
        set(first - 1, first - 1, third);
        return ring.at(first);
    }

    @Override
    public int nextIndex() {
        return first;
    }

    @Override
    public int previousIndex() {
        return first - 1;
    }

    @Override
    public void remove() {
        ring.remove(last());
        set(second, -1, ring.version);
    }

    @Override
    public void set(E element) {
        ring.set(last(), element);
    }

    @Override
    public void add(E element) {
        ring.requireVersion(third);
        ring.insert(first, element);
        set(first + 1, -1, ring.version);
    }

    private int last() {
        if (second < 0) {
            throw new IllegalStateException();
        }
        ring.requireVersion(third);
        return second;
    }
}
