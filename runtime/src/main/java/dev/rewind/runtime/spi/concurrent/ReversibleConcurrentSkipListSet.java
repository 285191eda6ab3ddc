package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.snapshots.LoggingView;
import dev.rewind.runtime.internal.snapshots.SavedOrder;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A ConcurrentSkipListSet that is saved whole, once in each interval in which it changes. */
@SuppressWarnings({"NullAway", "this-escape"}) // It takes and returns null just where the JDK's class does.
public class ReversibleConcurrentSkipListSet<E> extends ConcurrentSkipListSet<E> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;

    public ReversibleConcurrentSkipListSet() {
        super(new SavedOrder<E>(null));
    }

    public ReversibleConcurrentSkipListSet(Comparator<? super E> comparator) {
        super(new SavedOrder<E>(comparator));
    }

    public ReversibleConcurrentSkipListSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public ReversibleConcurrentSkipListSet(SortedSet<E> elements) {
        this(elements.comparator());
        addAll(elements);
    }

    @Override
    public boolean add(E element) {
        Snapshots.touch(this, element, null);
        return super.add(element);
    }

    @Override
    public boolean remove(Object object) {
        Snapshots.touch(this);
        return super.remove(object);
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
    public boolean removeAll(Collection<?> elements) {
        Snapshots.touch(this);
        return super.removeAll(elements);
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
    public NavigableSet<E> subSet(E element1, boolean flag1, E element2, boolean flag2) {
        return LoggingView.of(this, super.subSet(element1, flag1, element2, flag2));
    }

    @Override
    public NavigableSet<E> headSet(E element, boolean flag) {
        return LoggingView.of(this, super.headSet(element, flag));
    }

    @Override
    public NavigableSet<E> tailSet(E element, boolean flag) {
        return LoggingView.of(this, super.tailSet(element, flag));
    }

    @Override
    public NavigableSet<E> subSet(E element1, E element2) {
        return LoggingView.of(this, super.subSet(element1, element2));
    }

    @Override
    public NavigableSet<E> headSet(E element) {
        return LoggingView.of(this, super.headSet(element));
    }

    @Override
    public NavigableSet<E> tailSet(E element) {
        return LoggingView.of(this, super.tailSet(element));
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return LoggingView.of(this, super.descendingSet());
    }

    @Override
    public Comparator<? super E> comparator() {
        return SavedOrder.<E>unwrap(super.comparator());
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleConcurrentSkipListSet<E>(Cell.<Comparator<? super E>>typed(copier.apply(comparator())));
    }
}
