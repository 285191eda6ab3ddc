package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A ConcurrentLinkedDeque that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleConcurrentLinkedDeque<E> extends ConcurrentLinkedDeque<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleConcurrentLinkedDeque() {
        super();
    }

    public ReversibleConcurrentLinkedDeque(Collection<? extends E> elements) {
        super(elements);
    }

    @Override
    public void addFirst(E element) {
        Snapshots.touch(this, element, null);
        super.addFirst(element);
    }

    @Override
    public void addLast(E element) {
        Snapshots.touch(this, element, null);
        super.addLast(element);
    }

    @Override
    public boolean offerFirst(E element) {
        Snapshots.touch(this, element, null);
        return super.offerFirst(element);
    }

    @Override
    public boolean offerLast(E element) {
        Snapshots.touch(this, element, null);
        return super.offerLast(element);
    }

    @Override
    public E pollFirst() {
        Snapshots.touch(this);
        return super.pollFirst();
    }

    @Override
    public E pollLast() {
        Snapshots.touch(this);
        return super.pollLast();
    }

    @Override
    public E removeFirst() {
        Snapshots.touch(this);
        return super.removeFirst();
    }

    @Override
    public E removeLast() {
        Snapshots.touch(this);
        return super.removeLast();
    }

    @Override
    public boolean offer(E element) {
        Snapshots.touch(this, element, null);
        return super.offer(element);
    }

    @Override
    public boolean add(E element) {
        Snapshots.touch(this, element, null);
        return super.add(element);
    }

    @Override
    public E poll() {
        Snapshots.touch(this);
        return super.poll();
    }

    @Override
    public E remove() {
        Snapshots.touch(this);
        return super.remove();
    }

    @Override
    public E pop() {
        Snapshots.touch(this);
        return super.pop();
    }

    @Override
    public void push(E element) {
        Snapshots.touch(this, element, null);
        super.push(element);
    }

    @Override
    public boolean removeFirstOccurrence(Object object) {
        Snapshots.touch(this);
        return super.removeFirstOccurrence(object);
    }

    @Override
    public boolean removeLastOccurrence(Object object) {
        Snapshots.touch(this);
        return super.removeLastOccurrence(object);
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        Snapshots.touch(this);
        try {
            return super.addAll(elements);
        } finally {
            Snapshots.keepAll(this);
        }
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
    public Iterator<E> descendingIterator() {
        return LoggingView.of(this, super.descendingIterator());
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
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleConcurrentLinkedDeque<E>();
    }
}
