package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.lists.Chain;
import dev.rewind.runtime.internal.lists.DescendingIterator;
import dev.rewind.runtime.internal.lists.SubList;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;

/** A LinkedList whose changes are logged. */
@SuppressWarnings({"NullAway", "JdkObsolete"}) // It takes and returns null just where the JDK's class does.
public class ReversibleLinkedList<E> extends LinkedList<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Chain<E> chain = new Chain<>();

    public ReversibleLinkedList() {}

    public ReversibleLinkedList(Collection<? extends E> elements) {
        chain.addAll(0, elements);
    }

    @Override
    public int size() {
        return chain.size;
    }

    @Override
    public boolean contains(Object element) {
        return chain.indexOf(element, 0) >= 0;
    }

    @Override
    public Object[] toArray() {
        return chain.toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return chain.toArray(array);
    }

    @Override
    public void clear() {
        chain.removeRange(0, chain.size);
    }

    @Override
    public E get(int index) {
        return chain.get(index);
    }

    @Override
    public E set(int index, E element) {
        return chain.set(index, element);
    }

    @Override
    public void add(int index, E element) {
        chain.insert(index, element);
    }

    @Override
    public E remove(int index) {
        return chain.remove(index);
    }

    @Override
    public boolean remove(Object element) {
        return chain.removeFound(chain.indexOf(element, 0));
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return chain.addAll(chain.size, elements);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        return chain.addAll(index, elements);
    }

    @Override
    public int indexOf(Object element) {
        return chain.indexOf(element, 0);
    }

    @Override
    public int lastIndexOf(Object element) {
        return chain.lastIndexOf(element, chain.size);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return chain.cursor(index);
    }

    @Override
    public List<E> subList(int from, int to) {
        return SubList.of(chain, null, from, to);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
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
        return chain.get(first());
    }

    @Override
    public E getLast() {
        return chain.get(last());
    }

    @Override
    public E peekFirst() {
        return chain.size == 0 ? null : chain.get(0);
    }

    @Override
    public E peekLast() {
        return chain.size == 0 ? null : chain.get(chain.size - 1);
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
    public boolean add(E element) {
        chain.insert(chain.size, element);
        return true;
    }

    @Override
    public boolean offer(E element) {
        return add(element);
    }

    @Override
    public void addFirst(E element) {
        chain.insert(0, element);
    }

    @Override
    public void addLast(E element) {
        chain.insert(chain.size, element);
    }

    @Override
    public E removeFirst() {
        return chain.remove(first());
    }

    @Override
    public E removeLast() {
        return chain.remove(last());
    }

    @Override
    public E pollFirst() {
        return chain.size == 0 ? null : chain.remove(0);
    }

    @Override
    public E pollLast() {
        return chain.size == 0 ? null : chain.remove(chain.size - 1);
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return remove(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return chain.removeFound(chain.lastIndexOf(element, chain.size));
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new DescendingIterator<>(chain.cursor(chain.size));
    }

    @Override
    public Object clone() {
        ReversibleLinkedList<E> copy = Cell.typed(Clones.disown(super.clone()));
        copy.chain = new Chain<>();
        copy.chain.insertAll(0, chain.toArray());
        return copy;
    }

    private int last() {
        if (chain.size == 0) {
            throw new NoSuchElementException();
        }
        return chain.size - 1;
    }

    private int first() {
        last();
        return 0;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(chain.toArray());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        chain = new Chain<>();
        chain.insertAll(0, (Object[]) in.readObject());
    }
}
