package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.lists.Ring;
import dev.rewind.runtime.internal.lists.RingCursor;
import dev.rewind.runtime.internal.lists.RingEnumeration;
import dev.rewind.runtime.internal.lists.SubList;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.Vector;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A Vector whose changes are logged. It takes no lock, since one thread at a time has it. The build makes the reversible
 * stack from this file. */
@SuppressWarnings({"NullAway", "JdkObsolete", "UnsynchronizedOverridesSynchronized"
}) // It takes and returns null just where the JDK's class does.
public class ReversibleVector<E> extends Vector<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Ring<E> ring = new Ring<>();

    public ReversibleVector() {}

    public ReversibleVector(int capacity) {
        super(capacity);
    }

    public ReversibleVector(int capacity, int increment) {
        super(capacity, increment);
    }

    public ReversibleVector(Collection<? extends E> elements) {
        super(0);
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
    public boolean remove(Object element) {
        return ring.removeFound(ring.indexOf(element, 0));
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return ring.addAll(ring.size, elements);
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

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        return ring.addAll(position(index), elements);
    }

    @Override
    public E get(int index) {
        return ring.get(existing(index));
    }

    @Override
    public E set(int index, E element) {
        return ring.set(existing(index), element);
    }

    @Override
    public void add(int index, E element) {
        ring.insert(position(index), element);
    }

    @Override
    public E remove(int index) {
        return ring.remove(existing(index));
    }

    @Override
    public void copyInto(Object[] array) {
        System.arraycopy(ring.toArray(), 0, array, 0, ring.size);
    }

    @Override
    public void setSize(int size) {
        if (size > ring.size) {
            ring.insertAll(ring.size, new Object[size - ring.size]);
        } else {
            ring.removeRange(position(size), ring.size);
        }
    }

    @Override
    public int capacity() {
        return Math.max(ring.size, super.capacity());
    }

    @Override
    public void ensureCapacity(int capacity) {}

    @Override
    public void trimToSize() {
        ring.changed(0);
    }

    @Override
    public Enumeration<E> elements() {
        return new RingEnumeration<>(ring);
    }

    @Override
    public int indexOf(Object element, int from) {
        return from >= ring.size ? -1 : ring.indexOf(element, position(from));
    }

    @Override
    public int lastIndexOf(Object element, int from) {
        return from < 0 ? -1 : ring.lastIndexOf(element, existing(from) + 1);
    }

    @Override
    public E elementAt(int index) {
        return ring.get(existing(index));
    }

    @Override
    public E firstElement() {
        return ring.at(first());
    }

    @Override
    public E lastElement() {
        return ring.at(last());
    }

    @Override
    public void setElementAt(E element, int index) {
        ring.set(existing(index), element);
    }

    @Override
    public void removeElementAt(int index) {
        ring.remove(existing(index));
    }

    @Override
    public void insertElementAt(E element, int index) {
        ring.insert(position(index), element);
    }

    @Override
    public void addElement(E element) {
        ring.addLast(element);
    }

    @Override
    public boolean removeElement(Object element) {
        return ring.removeFound(ring.indexOf(element, 0));
    }

    @Override
    public void removeAllElements() {
        ring.removeRange(0, ring.size);
    }

    @Override
    public Object clone() {
        ReversibleVector<E> copy = Cell.typed(Clones.disown(super.clone()));
        copy.ring = ring.copy();
        return copy;
    }

    private int existing(int index) {
        if (index < 0 || index >= ring.size) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return index;
    }

    private int position(int index) {
        return index == ring.size ? index : existing(index);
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

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        ring = new Ring<>();
        ring.insertAll(0, (Object[]) in.readObject());
    }
}
