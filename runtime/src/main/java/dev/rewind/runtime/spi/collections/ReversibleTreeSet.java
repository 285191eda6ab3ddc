package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.maps.MapCursor;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.internal.trees.SortedKeys;
import dev.rewind.runtime.internal.trees.SortedRange;
import dev.rewind.runtime.internal.trees.Tree;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TreeSet;

/** A TreeSet whose changes are logged. */
@SuppressWarnings({"NullAway", "JdkObsolete"}) // It takes and returns null just where the JDK's class does.
public class ReversibleTreeSet<E> extends TreeSet<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient Tree<E, Boolean> tree;

    public ReversibleTreeSet() {
        tree = new Tree<>(null);
    }

    public ReversibleTreeSet(Comparator<? super E> comparator) {
        tree = new Tree<>(comparator);
    }

    public ReversibleTreeSet(Collection<? extends E> elements) {
        this();
        fill(elements);
    }

    public ReversibleTreeSet(SortedSet<E> elements) {
        this(elements.comparator());
        fill(elements);
    }

    @Override
    public int size() {
        return tree.size;
    }

    @Override
    public boolean isEmpty() {
        return tree.size == 0;
    }

    @Override
    public boolean contains(Object element) {
        return tree.find(element) != null;
    }

    @Override
    public boolean add(E element) {
        return tree.put(element, true, true) == null;
    }

    @Override
    public boolean remove(Object element) {
        return tree.removeKey(element) != null;
    }

    @Override
    public void clear() {
        tree.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return new MapCursor<>(tree, MapCursor.Part.KEY);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        boolean any = false;
        for (E element : elements) {
            any |= add(element);
        }
        return any;
    }

    @Override
    public E lower(E key) {
        return whole().lowerKey(key);
    }

    @Override
    public E floor(E key) {
        return whole().floorKey(key);
    }

    @Override
    public E ceiling(E key) {
        return whole().ceilingKey(key);
    }

    @Override
    public E higher(E key) {
        return whole().higherKey(key);
    }

    @Override
    public E first() {
        return whole().firstKey();
    }

    @Override
    public E last() {
        return whole().lastKey();
    }

    @Override
    public E pollFirst() {
        return SortedRange.keyOf(whole().pollFirstEntry());
    }

    @Override
    public E pollLast() {
        return SortedRange.keyOf(whole().pollLastEntry());
    }

    @Override
    public Comparator<? super E> comparator() {
        return whole().comparator();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return new SortedKeys<>(whole().descendingMap(), true);
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new SortedKeys<>(whole().subMap(from, fromInclusive, to, toInclusive), true);
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new SortedKeys<>(whole().headMap(to, inclusive), true);
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new SortedKeys<>(whole().tailMap(from, inclusive), true);
    }

    @Override
    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public Spliterator<E> spliterator() {
        return new SortedKeys<>(whole(), true).spliterator();
    }

    @Override
    public Object clone() {
        ReversibleTreeSet<E> copy = Cell.typed(Clones.disown(super.clone()));
        copy.tree = new Tree<>(tree.comparator);
        copy.fill(this);
        return copy;
    }

    private SortedRange<E, Boolean> whole() {
        return new SortedRange<>(tree);
    }

    private void fill(Collection<? extends E> elements) {
        elements.forEach(element -> tree.put(element, true, true));
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(tree.comparator);
        SerialForm.write(tree, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        tree = new Tree<>(Cell.<Comparator<? super E>>typed(in.readObject()));
        SerialForm.read(tree, in);
    }
}
