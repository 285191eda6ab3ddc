package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.lists.Ring;
import dev.rewind.runtime.internal.lists.RingCursor;
import dev.rewind.runtime.internal.lists.SubList;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** An ArrayList whose changes are logged. */
@SuppressWarnings({"NullAway"}) // It takes and returns null just where the JDK's class does.
public class ReversibleArrayList<E> extends ArrayList<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Ring<E> ring = new Ring<>();

    public ReversibleArrayList() {}

    public ReversibleArrayList(int capacity) {
        super(Math.min(capacity, 0));
    }

    public ReversibleArrayList(Collection<? extends E> elements) {
        ring.addAll(0, elements);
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
    public E get(int index) {
        return ring.get(index);
    }

    @Override
    public E set(int index, E element) {
        return ring.set(index, element);
    }

    @Override
    public void add(int index, E element) {
        ring.insert(index, element);
    }

    @Override
    public E remove(int index) {
        return ring.remove(index);
    }

    @Override
    public boolean remove(Object element) {
        return ring.removeFound(ring.indexOf(element, 0));
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return ring.addAll(ring.size, elements);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        return ring.addAll(index, elements);
    }

    @Override
    public int indexOf(Object element) {
        return ring.indexOf(element, 0);
    }

    @Override
    public int lastIndexOf(Object element) {
        return ring.lastIndexOf(element, ring.size);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return ring.cursor(index);
    }

    @Override
    public List<E> subList(int from, int to) {
        return SubList.of(ring, null, from, to);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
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
    public boolean isEmpty() {
        return ring.size == 0;
    }

    @Override
    public boolean add(E element) {
        ring.addLast(element);
        return true;
    }

    @Override
    public Iterator<E> iterator() {
        return new RingCursor<>(ring, 0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return ring.cursor(0);
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        ring.replaceAll(operator);
    }

    @Override
    public void sort(Comparator<? super E> comparator) {
        ring.sort(comparator);
    }

    @Override
    protected void removeRange(int from, int to) {
        Objects.checkFromToIndex(from, to, ring.size);
        ring.removeRange(from, to);
    }

    public E getFirst() {
        return ring.at(first());
    }

    public E getLast() {
        return ring.at(last());
    }

    public void addFirst(E element) {
        add(0, element);
    }

    public void addLast(E element) {
        add(element);
    }

    public E removeFirst() {
        return ring.remove(first());
    }

    public E removeLast() {
        return ring.remove(last());
    }

    @Override
    public void ensureCapacity(int capacity) {}

    @Override
    public void trimToSize() {
        ring.changed(0);
    }

    @Override
    public boolean equals(Object other) {
        return other == this || SubList.of(ring, null, 0, ring.size).equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ring.toArray());
    }

    @Override
    public Object clone() {
        ReversibleArrayList<E> copy = Cell.typed(Clones.disown(super.clone()));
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

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(ring.toArray());
    }

    /** For a subclass that was serialized before it was transformed, whose elements the JDK has just read. */
    private void readObjectNoData() {
        ring = new Ring<>();
        ring.insertAll(0, super.toArray());
        super.clear();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        ring = new Ring<>();
        ring.insertAll(0, (Object[]) in.readObject());
    }
}
