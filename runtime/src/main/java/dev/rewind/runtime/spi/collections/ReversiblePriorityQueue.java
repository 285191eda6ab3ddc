package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.lists.Heap;
import dev.rewind.runtime.internal.lists.Ring;
import dev.rewind.runtime.spi.Replacement;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A PriorityQueue whose changes are logged. */
@SuppressWarnings({"NullAway"}) // It takes and returns null just where the JDK's class does.
public class ReversiblePriorityQueue<E> extends PriorityQueue<E> implements Replacement {
    private static final long serialVersionUID = 1;

    /** The one element of the JDK's own array. Code that was not rewritten to avoid that array fails on it. */
    private enum Tripwire {
        CALL_STREAM_INSTEAD_OF_SPLITERATOR
    }

    private transient Heap<E> heap;

    public ReversiblePriorityQueue() {
        this(1, null);
    }

    public ReversiblePriorityQueue(int capacity) {
        this(capacity, null);
    }

    public ReversiblePriorityQueue(Comparator<? super E> comparator) {
        this(1, comparator);
    }

    public ReversiblePriorityQueue(int capacity, Comparator<? super E> comparator) {
        super(Math.min(capacity, 1));
        super.offer(Cell.<E>typed(Tripwire.CALL_STREAM_INSTEAD_OF_SPLITERATOR));
        heap = new Heap<>(new Ring<>(), comparator);
    }

    public ReversiblePriorityQueue(Collection<? extends E> elements) {
        this(
                1,
                Cell.<Comparator<? super E>>typed(
                        elements instanceof SortedSet<?> set
                                ? set.comparator()
                                : elements instanceof PriorityQueue<?> queue ? queue.comparator() : null));
        heap.ring().addAll(0, elements);
        heap.ring().forEach(Objects::requireNonNull);
        heap.heapify();
    }

    public ReversiblePriorityQueue(PriorityQueue<? extends E> elements) {
        this((Collection<? extends E>) elements);
    }

    public ReversiblePriorityQueue(SortedSet<? extends E> elements) {
        this((Collection<? extends E>) elements);
    }

    @Override
    public int size() {
        return heap.ring().size;
    }

    @Override
    public boolean contains(Object element) {
        return heap.ring().indexOf(element, 0) >= 0;
    }

    @Override
    public Object[] toArray() {
        return heap.ring().toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return heap.ring().toArray(array);
    }

    @Override
    public void clear() {
        heap.ring().removeRange(0, heap.ring().size);
    }

    @Override
    public boolean add(E element) {
        return offer(element);
    }

    @Override
    public boolean offer(E element) {
        heap.add(element);
        return true;
    }

    @Override
    public E peek() {
        return heap.ring().size == 0 ? null : heap.ring().at(0);
    }

    @Override
    public E poll() {
        if (heap.ring().size == 0) {
            return null;
        }
        E first = heap.ring().at(0);
        heap.removeAt(0);
        return first;
    }

    @Override
    public boolean remove(Object element) {
        int index = heap.ring().indexOf(element, 0);
        if (index >= 0) {
            heap.removeAt(index);
        }
        return index >= 0;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        Objects.requireNonNull(elements);
        return removeMatching(elements::contains);
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
        Objects.requireNonNull(elements);
        return removeMatching(element -> !elements.contains(element));
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        heap.ring().forEach(action);
    }

    @Override
    public Comparator<? super E> comparator() {
        return heap.comparator();
    }

    @Override
    public Iterator<E> iterator() {
        return heap.cursor();
    }

    /** PriorityQueue's spliterator is final, and reads its own array, so the transformer rewrites calls to it. */
    @Override
    public Stream<E> stream() {
        return StreamSupport.stream(Spliterators.spliterator(this, Spliterator.NONNULL), false);
    }

    @Override
    public Stream<E> parallelStream() {
        return stream().parallel();
    }

    private boolean removeMatching(Predicate<? super E> filter) {
        boolean any = heap.ring().removeIf(filter);
        if (any) {
            heap.heapify();
        }
        return any;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(heap.comparator());
        out.writeObject(heap.ring().toArray());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        heap = new Heap<>(new Ring<E>(), Cell.<Comparator<? super E>>typed(in.readObject()));
        heap.ring().insertAll(0, (Object[]) in.readObject());
    }
}
