package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A CopyOnWriteArraySet that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleCopyOnWriteArraySet<E> extends CopyOnWriteArraySet<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleCopyOnWriteArraySet() {
        super();
    }

    public ReversibleCopyOnWriteArraySet(Collection<? extends E> elements) {
        super(elements);
    }

    @Override
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
    }

    @Override
    public boolean add(E element) {
        Snapshots.touch(this, element, null);
        return super.add(element);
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
    public boolean removeIf(Predicate<? super E> filter) {
        Snapshots.touch(this);
        return super.removeIf(filter);
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleCopyOnWriteArraySet<E>();
    }
}
