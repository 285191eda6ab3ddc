package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.cells.LoggedInts;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A doubly linked list, closed into a circle by a link that holds nothing. */
public final class Chain<E> extends ListStore<E> {
    private static final class Link<E> extends Cell {
        private Link<E> previous = this;
        private Link<E> next = this;
        private E element;

        Link(E element) {
            this.element = element;
        }

        void precede(Link<E> other) {
            save(1, next);
            next = other;
            other.save(0, other.previous);
            other.previous = this;
        }

        E replace(E replacement) {
            E old = element;
            keep(replacement);
            save(2, old);
            element = replacement;
            return old;
        }

        @Override
        public @Nullable Object $SWAP(int id, @Nullable Object value) {
            Object old = id == 0 ? previous : id == 1 ? next : element;
            switch (id) {
                case 0 -> previous = typed(value);
                case 1 -> next = typed(value);
                default -> element = typed(value);
            }
            return old;
        }
    }

    private final Link<E> ends = new Link<E>(typed(null));

    @Override
    public E get(int index) {
        return existing(index).element;
    }

    @Override
    public E set(int index, E element) {
        return existing(index).replace(element);
    }

    @Override
    public void insert(int index, E element) {
        checkPosition(index);
        insertBefore(link(index), element);
    }

    @Override
    public void insertAll(int index, Object[] elements) {
        Link<E> after = link(index);
        for (Object element : elements) {
            insertBefore(after, Cell.<E>typed(element));
        }
    }

    @Override
    public E remove(int index) {
        return unlink(existing(index));
    }

    @Override
    public void removeRange(int from, int to) {
        link(from).previous.precede(link(to));
        changed(from - to);
    }

    @Override
    public ListIterator<E> cursor(int index) {
        checkPosition(index);
        return new Cursor<>(this, index);
    }

    @Override
    public Object[] toArray() {
        Object[] array = new Object[size];
        Link<E> link = ends.next;
        for (int i = 0; i < array.length; i++, link = link.next) {
            array[i] = link.element;
        }
        return array;
    }

    private void insertBefore(Link<E> after, E element) {
        keep(element);
        Link<E> link = born(new Link<>(element));
        after.previous.precede(link);
        link.precede(after);
        changed(1);
    }

    private E unlink(Link<E> link) {
        link.previous.precede(link.next);
        changed(-1);
        return link.element;
    }

    private Link<E> existing(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
        return link(index);
    }

    private Link<E> link(int index) {
        Link<E> link = ends;
        if (index < size / 2) {
            for (int i = 0; i <= index; i++) {
                link = link.next;
            }
        } else {
            for (int i = size; i > index; i--) {
                link = link.previous;
            }
        }
        return link;
    }

    /** Its numbers are the next index, where the last element returned is (-1 behind, 1 ahead, 0 none), and the version. */
    private static final class Cursor<E> extends LoggedInts implements ListIterator<E> {
        private final Chain<E> chain;
        private Link<E> ahead;

        Cursor(Chain<E> chain, int index) {
            super(index, 0, chain.version);
            this.chain = chain;
            ahead = chain.link(index);
        }

        @Override
        public boolean hasNext() {
            return first < chain.size;
        }

        @Override
        public E next() {
            chain.requireVersion(third);
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            moveTo(ahead.next, first + 1, -1);
            return ahead.previous.element;
        }

        @Override
        public boolean hasPrevious() {
            return first > 0;
        }

        @Override
        public E previous() {
            chain.requireVersion(third);
            if (!hasPrevious()) {
                throw new NoSuchElementException();
            }
            moveTo(ahead.previous, first - 1, 1);
            return ahead.element;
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
            Link<E> last = last();
            chain.unlink(last);
            moveTo(last.next, second < 0 ? first - 1 : first, 0);
        }

        @Override
        public void set(E element) {
            last().replace(element);
        }

        @Override
        public void add(E element) {
            chain.requireVersion(third);
            chain.insertBefore(ahead, element);
            moveTo(ahead, first + 1, 0);
        }

        private Link<E> last() {
            chain.requireVersion(third);
            if (second == 0) {
                throw new IllegalStateException();
            }
            return second < 0 ? ahead.previous : ahead;
        }

        private void moveTo(Link<E> link, int index, int side) {
            save(2, ahead);
            ahead = link;
            set(index, side, chain.version);
        }

        @Override
        public Object $SWAP(int id, @Nullable Object value) {
            Object old = ahead;
            ahead = typed(value);
            return old;
        }
    }
}
