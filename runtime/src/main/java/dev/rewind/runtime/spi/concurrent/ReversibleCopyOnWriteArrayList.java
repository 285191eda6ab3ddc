package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A CopyOnWriteArrayList that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleCopyOnWriteArrayList<E> extends CopyOnWriteArrayList<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleCopyOnWriteArrayList() {
        super();
    }

    public ReversibleCopyOnWriteArrayList(Collection<? extends E> elements) {
        super(elements);
    }

    public ReversibleCopyOnWriteArrayList(E[] elements) {
        super(elements);
    }

    @Override
    public E set(int index, E element) {
        Snapshots.touch(this, element, null);
        return super.set(index, element);
    }

    @Override
    public boolean add(E element) {
        Snapshots.touch(this, element, null);
        return super.add(element);
    }

    @Override
    public void add(int index, E element) {
        Snapshots.touch(this, element, null);
        super.add(index, element);
    }

    @Override
    public E remove(int index) {
        Snapshots.touch(this);
        return super.remove(index);
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
    }

    @Override
    public boolean addIfAbsent(E element) {
        Snapshots.touch(this, element, null);
        return super.addIfAbsent(element);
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
    public int addAllAbsent(Collection<? extends E> elements) {
        Snapshots.touch(this);
        try {
            return super.addAllAbsent(elements);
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
    public boolean addAll(Collection<? extends E> elements) {
        Snapshots.touch(this);
        try {
            return super.addAll(elements);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        Snapshots.touch(this);
        try {
            return super.addAll(index, elements);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        Snapshots.touch(this);
        return super.removeIf(filter);
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        Snapshots.touch(this);
        try {
            super.replaceAll(operator);
        } finally {
            Snapshots.keepAll(this);
        }
    }

    @Override
    public void sort(Comparator<? super E> comparator) {
        Snapshots.touch(this);
        super.sort(comparator);
    }

    @Override
    public List<E> subList(int index1, int index2) {
        return LoggingView.of(this, super.subList(index1, index2));
    }

    public E removeFirst() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return remove(0);
    }

    public E removeLast() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return remove(size() - 1);
    }

    public void addFirst(E element) {
        add(0, element);
    }

    public void addLast(E element) {
        add(element);
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleCopyOnWriteArrayList<E>();
    }
}
