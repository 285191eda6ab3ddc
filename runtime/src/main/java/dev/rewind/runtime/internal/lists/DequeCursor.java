package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.LoggedInts;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * An iterator over a ring that, like ArrayDeque's, lets the ends change under it, and fails only when its own next
 * element is gone. Its numbers are the next position, how many elements remain, and 1 if one may be removed.
 */
public final class DequeCursor<E> extends LoggedInts implements Iterator<E> {
    private final Ring<E> ring;
    private final int step;

    public DequeCursor(Ring<E> ring, boolean descending) {
        super(descending ? ring.head + ring.size - 1 : ring.head, ring.size, 0);
        this.ring = ring;
        step = descending ? -1 : 1;
    }

    @Override
    public boolean hasNext() {
        return second > 0;
    }

    @Override
    public E next() {
        if (second <= 0) {
            throw new NoSuchElementException();
        }
        E element = ring.at(indexOf(first));
        set(first + step, second - 1, 1);
        return element;
    }

    @Override
    public void remove() {
        if (third == 0) {
            throw new IllegalStateException();
        }
        int index = indexOf(first - step);
        ring.remove(index);
        set(ring.head + (step > 0 ? index : index - 1), second, 0);
    }

    private int indexOf(int position) {
        int index = position - ring.head;
        if (index < 0 || index >= ring.size) {
            throw new ConcurrentModificationException();
        }
        return index;
    }
}
