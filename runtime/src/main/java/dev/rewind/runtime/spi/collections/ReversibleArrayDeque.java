package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.lists.DequeCursor;
import dev.rewind.runtime.internal.lists.Ring;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** An ArrayDeque whose changes are logged. */
@SuppressWarnings({"NullAway"}) // It takes and returns null just where the JDK's class does.
public class ReversibleArrayDeque<E> extends ArrayDeque<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Ring<E> ring = new Ring<>();

    public ReversibleArrayDeque() {
        super(0);
    }

    public ReversibleArrayDeque(int capacity) {
        this();
    }

    public ReversibleArrayDeque(Collection<? extends E> elements) {
        this();
        elements.forEach(element -> ring.addLast(Objects.requireNonNull(element)));
    }

    @Override
    public int size() {
        return ring.size;
    }

    @Override
    public boolean contains(Object element) {
        return ring.indexOf(element, 0) >= 0;
    }

    @Override
    public Object[] toArray() {
        return ring.toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return ring.toArray(array);
    }

    @Override
    public void clear() {
        ring.removeRange(0, ring.size);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return ring.removeIf(filter);
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        Objects.requireNonNull(elements);
        return ring.removeIf(elements::contains);
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
        Objects.requireNonNull(elements);
        return ring.removeIf(element -> !elements.contains(element));
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        ring.forEach(action);
    }

    @Override
    public boolean offer(E element) {
        return offerLast(element);
    }

    @Override
    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    @Override
    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    @Override
    public void push(E element) {
        addFirst(element);
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E getFirst() {
        return ring.get(first());
    }

    @Override
    public E getLast() {
        return ring.get(last());
    }

    @Override
    public E peekFirst() {
        return ring.size == 0 ? null : ring.get(0);
    }

    @Override
    public E peekLast() {
        return ring.size == 0 ? null : ring.get(ring.size - 1);
    }

    @Override
    public E peek() {
        return peekFirst();
    }

    @Override
    public E poll() {
        return pollFirst();
    }

    @Override
    public boolean isEmpty() {
        return ring.size == 0;
    }

    @Override
    public boolean add(E element) {
        addLast(element);
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        int before = ring.size;
        elements.forEach(this::addLast);
        return ring.size > before;
    }

    @Override
    public void addFirst(E element) {
        ring.insert(0, Objects.requireNonNull(element));
    }

    @Override
    public void addLast(E element) {
        ring.addLast(Objects.requireNonNull(element));
    }

    @Override
    public E removeFirst() {
        last();
        return pollFirst();
    }

    @Override
    public E removeLast() {
        last();
        return pollLast();
    }

    @Override
    public E pollFirst() {
        return ring.size == 0 ? null : ring.removeFirst();
    }

    @Override
    public E pollLast() {
        return ring.size == 0 ? null : ring.removeLast();
    }

    @Override
    public boolean remove(Object element) {
        return removeFirstOccurrence(element);
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return ring.removeFound(ring.indexOf(element, 0));
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return ring.removeFound(ring.lastIndexOf(element, ring.size));
    }

    @Override
    public Iterator<E> iterator() {
        return new DequeCursor<>(ring, false);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new DequeCursor<>(ring, true);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    @Override
    public ArrayDeque<E> clone() {
        ReversibleArrayDeque<E> copy = (ReversibleArrayDeque<E>) Clones.disown(super.clone());
        copy.ring = ring.copy();
        return copy;
    }

    private int last() {
        if (ring.size == 0) {
            throw new NoSuchElementException();
        }
        return ring.size - 1;
    }

    private int first() {
        last();
        return 0;
    }

    /** ArrayDeque's own serial form takes its size from this class and its elements from its own array. */
    private Object writeReplace() {
        return new Serial(ring.toArray());
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        throw new NotSerializableException(getClass().getName() + ", a reversible subclass of ArrayDeque");
    }

    private static final class Serial implements Serializable {
        private static final long serialVersionUID = 1;

        @SuppressWarnings("serial")
        private final Object[] elements;

        Serial(Object[] elements) {
            this.elements = elements;
        }

        private Object readResolve() {
            return new ReversibleArrayDeque<>(Arrays.asList(elements));
        }
    }
}
