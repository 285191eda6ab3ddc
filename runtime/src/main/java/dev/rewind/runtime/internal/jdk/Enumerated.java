package dev.rewind.runtime.internal.jdk;

import java.util.Enumeration;
import java.util.Iterator;

/** An iterator, as the legacy collections show it. */
@SuppressWarnings("JdkObsolete")
record Enumerated<E>(Iterator<E> iterator) implements Enumeration<E> {
    @Override
    public boolean hasMoreElements() {
        return iterator.hasNext();
    }

    @Override
    public E nextElement() {
        return iterator.next();
    }
}
