package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.LoggedInts;
import java.util.Enumeration;
import java.util.NoSuchElementException;

/** Vector's enumeration, which goes by index and lets the vector change under it. Its first number is the next index. */
@SuppressWarnings("JdkObsolete")
public final class RingEnumeration<E> extends LoggedInts implements Enumeration<E> {
    private final Ring<E> ring;

    public RingEnumeration(Ring<E> ring) {
        super(0, 0, 0);
        this.ring = ring;
    }

    @Override
    public boolean hasMoreElements() {
        return first < ring.size;
    }

    @Override
    public E nextElement() {
        if (!hasMoreElements()) {
            throw new NoSuchElementException();
        }
        set(first + 1, 0, 0);
        return ring.at(first - 1);
    }
}
