package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A LinkedTransferQueue that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleLinkedTransferQueue<E> extends LinkedTransferQueue<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleLinkedTransferQueue() {
        super();
    }

    public ReversibleLinkedTransferQueue(Collection<? extends E> elements) {
        super(elements);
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
    public boolean tryTransfer(E element) {
        Snapshots.touch(this, element, null);
        return super.tryTransfer(element);
    }

    @Override
    public void transfer(E element) throws InterruptedException {
        Snapshots.touch(this, element, null);
        super.transfer(element);
    }

    @Override
    public boolean tryTransfer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        Snapshots.touch(this, element, null);
        return super.tryTransfer(element, timeout, unit);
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
    public E poll() {
        Snapshots.touch(this);
        return super.poll();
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
    public Iterator<E> iterator() {
        return LoggingView.of(this, super.iterator());
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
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
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleLinkedTransferQueue<E>();
    }
}
