package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A ConcurrentLinkedQueue that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleConcurrentLinkedQueue<E> extends ConcurrentLinkedQueue<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleConcurrentLinkedQueue() {
        super();
    }

    public ReversibleConcurrentLinkedQueue(Collection<? extends E> elements) {
        super(elements);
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
    public E poll() {
        Snapshots.touch(this);
        return super.poll();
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
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleConcurrentLinkedQueue<E>();
    }
}
