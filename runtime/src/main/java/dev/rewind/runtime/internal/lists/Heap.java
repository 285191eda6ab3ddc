package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.cells.LoggedInts;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binary heap that breaks ties as PriorityQueue does, so that equal elements leave in the same order. */
public record Heap<E>(Ring<E> ring, @Nullable Comparator<? super E> comparator) {
    public void add(E element) {
        Objects.requireNonNull(element);
        if (comparator == null && !(element instanceof Comparable)) {
            throw new ClassCastException(element.getClass() + " cannot be cast to class java.lang.Comparable");
        }
        // The place is found first, so that a comparison that throws changes nothing.
        int place = placeAbove(ring.size, element);
        ring.addLast(element);
        raise(ring.size - 1, place, element);
    }

    /** Removes the element at an index. Returns the last element if that moved to before the index; else null. */
    public @Nullable E removeAt(int index) {
        E last = ring.removeLast();
        if (index == ring.size || sink(index, last) != index) {
            return null;
        }
        int place = placeAbove(index, last);
        raise(index, place, last);
        return place == index ? null : last;
    }

    public void heapify() {
        for (int index = ring.size / 2 - 1; index >= 0; index--) {
            sink(index, ring.at(index));
        }
    }

    public Iterator<E> cursor() {
        return new Cursor<>(this);
    }

    private int placeAbove(int index, E element) {
        int place = index;
        while (place > 0 && compare(element, ring.at((place - 1) >>> 1)) < 0) {
            place = (place - 1) >>> 1;
        }
        return place;
    }

    private void raise(int index, int place, E element) {
        if (place != index) {
            for (int at = index; at != place; at = (at - 1) >>> 1) {
                ring.put(at, ring.at((at - 1) >>> 1));
            }
            ring.put(place, element);
        }
    }

    private int sink(int index, E element) {
        int at = index;
        for (int child = 2 * at + 1; child < ring.size; child = 2 * at + 1) {
            if (child + 1 < ring.size && compare(ring.at(child), ring.at(child + 1)) > 0) {
                child++;
            }
            if (compare(element, ring.at(child)) <= 0) {
                break;
            }
            ring.put(at, ring.at(child));
            at = child;
        }
        ring.put(at, element);
        return at;
    }

    private int compare(E a, E b) {
        return comparator != null
                ? comparator.compare(a, b)
                : Cell.<Comparable<E>>typed(a).compareTo(b);
    }

    /**
     * Goes through the array, and then through the elements that its own removals moved behind it. Its numbers are the
     * next index, the last one returned (-1 for none, -2 - i for the i-th straggler), and the version.
     */
    private static final class Cursor<E> extends LoggedInts implements Iterator<E> {
        private final Heap<E> heap;
        private final Ring<E> stragglers = new Ring<>();
        private final LoggedInts stragglersSeen = new LoggedInts(0, 0, 0);

        Cursor(Heap<E> heap) {
            super(0, -1, heap.ring.version);
            this.heap = heap;
        }

        @Override
        public boolean hasNext() {
            return first < heap.ring.size || stragglersSeen.first < stragglers.size;
        }

        @Override
        public E next() {
            heap.ring.requireVersion(third);
            if (first < heap.ring.size) {
                set(first + 1, first, third);
                return heap.ring.at(second);
            }
            int seen = stragglersSeen.first;
            if (seen == stragglers.size) {
                throw new NoSuchElementException();
            }
            stragglersSeen.set(seen + 1, 0, 0);
            set(first, -2 - seen, third);
            return stragglers.at(seen);
        }

        @Override
        public void remove() {
            heap.ring.requireVersion(third);
            if (second == -1) {
                throw new IllegalStateException();
            }
            int next = first;
            if (second >= 0) {
                E moved = heap.removeAt(second);
                if (moved == null) {
                    next--;
                } else {
                    stragglers.addLast(moved);
                }
            } else {
                int index = 0;
                while (heap.ring.at(index) != stragglers.at(-2 - second)) {
                    index++;
                }
                heap.removeAt(index);
            }
            set(next, -1, heap.ring.version);
        }
    }
}
