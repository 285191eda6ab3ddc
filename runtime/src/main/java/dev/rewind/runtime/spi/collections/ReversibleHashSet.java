package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.hashing.HashBins;
import dev.rewind.runtime.internal.maps.EntryView;
import dev.rewind.runtime.internal.maps.KeyView;
import dev.rewind.runtime.internal.maps.MapCursor;
import dev.rewind.runtime.internal.maps.SerialForm;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Clones;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;

/** A HashSet whose changes are logged. */
@SuppressWarnings({"NullAway", "this-escape"}) // It takes and returns null just where the JDK's class does.
public class ReversibleHashSet<E> extends HashSet<E> implements Replacement {
    private static final long serialVersionUID = 1;

    private transient HashBins<E, Boolean> bins;

    public ReversibleHashSet() {
        bins = new HashBins<>(HashBins.DEFAULT_CAPACITY, HashBins.DEFAULT_LOAD, false);
    }

    public ReversibleHashSet(int capacity) {
        this(capacity, HashBins.DEFAULT_LOAD);
    }

    public ReversibleHashSet(int capacity, float loadFactor) {
        bins = new HashBins<>(capacity, loadFactor, true);
    }

    public ReversibleHashSet(Collection<? extends E> elements) {
        this(Math.max(
                HashBins.DEFAULT_CAPACITY,
                HashBins.EXACT_SIZING ? (int) Math.ceil(elements.size() / 0.75) : (int) (elements.size() / 0.75f) + 1));
        addAll(elements);
    }

    @Override
    public int size() {
        return bins.size;
    }

    @Override
    public boolean isEmpty() {
        return bins.size == 0;
    }

    @Override
    public boolean contains(Object element) {
        return bins.find(element) != null;
    }

    @Override
    public boolean add(E element) {
        return bins.put(element, true, true) == null;
    }

    @Override
    public boolean remove(Object element) {
        return bins.removeKey(element) != null;
    }

    @Override
    public void clear() {
        bins.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return new MapCursor<>(bins, MapCursor.Part.KEY);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, bins.characteristics() | Spliterator.DISTINCT);
    }

    @Override
    public Object[] toArray() {
        return new KeyView<>(bins).toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return new KeyView<>(bins).toArray(array);
    }

    @Override
    public Object clone() {
        ReversibleHashSet<E> copy = Cell.typed(Clones.disown(super.clone()));
        copy.bins = new HashBins<>(0, bins.loadFactor, false);
        copy.bins.putAll(bins.size, new EntryView<>(bins));
        return copy;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeFloat(bins.loadFactor);
        SerialForm.write(bins, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        bins = new HashBins<>(0, in.readFloat(), false);
        SerialForm.read(bins, in);
    }
}
