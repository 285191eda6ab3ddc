package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.SavedOrder;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A PriorityBlockingQueue that is saved whole, once in each interval in which it changes. */
@SuppressWarnings({"NullAway", "this-escape"}) // It takes and returns null just where the JDK's class does.
public class ReversiblePriorityBlockingQueue<E> extends PriorityBlockingQueue<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversiblePriorityBlockingQueue() {
        this(1, null);
    }

    public ReversiblePriorityBlockingQueue(int capacity) {
        this(capacity, null);
    }

    public ReversiblePriorityBlockingQueue(int capacity, Comparator<? super E> comparator) {
        super(capacity, new SavedOrder<E>(comparator));
    }

    public ReversiblePriorityBlockingQueue(Collection<? extends E> elements) {
        this(
                1,
                Cell.<Comparator<? super E>>typed(
                        elements instanceof SortedSet<?> set
                                ? set.comparator()
                                : elements instanceof PriorityBlockingQueue<?> queue ? queue.comparator() : null));
        // Adding them one by one would break ties otherwise than the JDK's constructor does.
        for (Object element : new PriorityBlockingQueue<E>(elements).toArray()) {
            super.offer(Cell.<E>typed(element));
        }
    }

    @Override
    public boolean add(E element) {
        Snapshots.touch(this, element, null);
        return super.add(element);
    }

    @Override
    public boolean offer(E element) {
        Snapshots.touch(this, element, null);
        return super.offer(element);
    }

    @Override
    public void put(E element) {
        Snapshots.touch(this, element, null);
        super.put(element);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) {
        Snapshots.touch(this, element, null);
        return super.offer(element, timeout, unit);
    }

    @Override
    public E poll() {
        Snapshots.touch(this);
        return super.poll();
    }

    @Override
    public E take() throws InterruptedException {
        Snapshots.touch(this);
        return super.take();
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        Snapshots.touch(this);
        return super.poll(timeout, unit);
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
    }

    @Override
    public int drainTo(Collection<? super E> elements) {
        Snapshots.touch(this);
        return super.drainTo(elements);
    }

    @Override
    public int drainTo(Collection<? super E> elements, int index) {
        Snapshots.touch(this);
        return super.drainTo(elements, index);
    }

    @Override
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return LoggingView.of(this, super.iterator());
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        Snapshots.touch(this);
        return super.removeIf(filter);
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        Snapshots.touch(this);
        return super.removeAll(elements);
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
        Snapshots.touch(this);
        return super.retainAll(elements);
    }

    @Override
    public Comparator<? super E> comparator() {
        return SavedOrder.<E>unwrap(super.comparator());
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversiblePriorityBlockingQueue<E>(1, Cell.<Comparator<? super E>>typed(copier.apply(comparator())));
    }
}
