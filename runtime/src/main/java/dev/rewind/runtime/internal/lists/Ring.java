package dev.rewind.runtime.internal.lists;

import dev.rewind.runtime.spi.Storage;
import java.util.BitSet;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list in a circular array. An insertion or removal moves the shorter side, so both ends cost O(1) to log. */
public final class Ring<E> extends ListStore<E> {
    private static final int HEAD = 1;
    private static final int ITEMS = 2;

    /** Its length is a power of two. */
    @Storage
    private @Nullable Object[] items = new Object[4];

    /** The position of the first element. It is not wrapped, so a position outlives changes at the ends. */
    int head;

    @Override
    public E get(int index) {
        return at(Objects.checkIndex(index, size));
    }

    /** The element at an index that is in range. */
    public E at(int index) {
        @Nullable Object[] array = items;
        return typed(array[(head + index) & (array.length - 1)]);
    }

    /** Stores what the ring already owns, at an index that is in range. */
    void put(int index, @Nullable Object element) {
        @Nullable Object[] array = items;
        store(array, (head + index) & (array.length - 1), element);
    }

    @Override
    public E set(int index, E element) {
        E old = get(index);
        keep(element);
        put(index, element);
        return old;
    }

    public void addLast(E element) {
        keep(element);
        if (size == items.length) {
            grow(size + 1);
        }
        put(size, element);
        changed(1);
    }

    /** The ring must not be empty. */
    public E removeFirst() {
        E first = at(0);
        put(0, null);
        moveHead(1);
        changed(-1);
        return first;
    }

    /** The ring must not be empty. */
    public E removeLast() {
        E last = at(size - 1);
        put(size - 1, null);
        changed(-1);
        return last;
    }

    @Override
    public void insert(int index, E element) {
        checkPosition(index);
        keep(element);
        open(index, 1);
        put(index, element);
    }

    @Override
    public void insertAll(int index, Object[] elements) {
        for (Object element : elements) {
            keep(element);
        }
        open(index, elements.length);
        saveElements(index, index + elements.length);
        for (int i = 0; i < elements.length; i++) {
            items[slot(index + i)] = elements[i];
        }
    }

    @Override
    public E remove(int index) {
        E old = get(index);
        removeRange(index, index + 1);
        return old;
    }

    @Override
    public void removeRange(int from, int to) {
        int count = to - from;
        if (from < size - to) {
            saveElements(0, to);
            move(0, count, from);
            erase(0, count);
            moveHead(count);
        } else {
            saveElements(from, size);
            move(to, from, size - to);
            erase(size - count, size);
        }
        changed(-count);
    }

    /** Tests every element before it removes any, so a filter that throws changes nothing. */
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        int expected = version;
        BitSet doomed = null;
        for (int i = 0; i < size && version == expected; i++) {
            if (filter.test(at(i))) {
                doomed = doomed == null ? new BitSet() : doomed;
                doomed.set(i);
            }
        }
        requireVersion(expected);
        if (doomed == null) {
            return false;
        }
        int kept = doomed.nextSetBit(0);
        saveElements(kept, size);
        for (int i = doomed.nextClearBit(kept); i < size; i = doomed.nextClearBit(i + 1)) {
            items[slot(kept++)] = at(i);
        }
        erase(kept, size);
        changed(kept - size);
        return true;
    }

    @Override
    public ListIterator<E> cursor(int index) {
        checkPosition(index);
        return new RingCursor<>(this, index);
    }

    @Override
    public Object[] toArray() {
        Object[] array = new Object[size];
        int start = slot(0);
        int first = Math.min(size, items.length - start);
        System.arraycopy(items, start, array, 0, first);
        System.arraycopy(items, 0, array, first, size - first);
        return array;
    }

    public Ring<E> copy() {
        Ring<E> copy = new Ring<>();
        copy.insertAll(0, toArray());
        return copy;
    }

    /** Makes a gap of some elements at an index. */
    private void open(int index, int count) {
        if (count > items.length - size) {
            grow((long) size + count);
        }
        if (index < size - index) {
            moveHead(-count);
            saveElements(0, index);
            move(count, 0, index);
        } else {
            saveElements(index + count, size + count);
            move(index, index + count, size - index);
        }
        changed(count);
    }

    private void grow(long needed) {
        if (needed > 1 << 30) {
            throw new OutOfMemoryError("a list cannot hold " + needed + " elements");
        }
        @Nullable Object[] larger = new Object[Integer.highestOneBit((int) needed - 1) * 2];
        for (int i = 0; i < size; i++) {
            larger[(head + i) & (larger.length - 1)] = at(i);
        }
        save(ITEMS, items);
        items = larger;
    }

    /** Moves elements, without logging, in pieces that wrap at neither end. */
    private void move(int from, int to, int count) {
        for (int left = count, piece; left > 0; left -= piece) {
            if (to < from) {
                int source = slot(from + count - left);
                int target = slot(to + count - left);
                piece = Math.min(left, items.length - Math.max(source, target));
                System.arraycopy(items, source, items, target, piece);
            } else {
                int source = slot(from + left - 1) + 1;
                int target = slot(to + left - 1) + 1;
                piece = Math.min(left, Math.min(source, target));
                System.arraycopy(items, source - piece, items, target - piece, piece);
            }
        }
    }

    private void erase(int from, int to) {
        for (int i = from; i < to; i++) {
            items[slot(i)] = null;
        }
    }

    private void saveElements(int from, int to) {
        int start = slot(from);
        int end = start + to - from;
        saveRange(items, start, Math.min(end, items.length));
        saveRange(items, 0, end - items.length);
    }

    private void moveHead(int by) {
        saveBits(HEAD, head);
        head += by;
    }

    private int slot(int index) {
        return (head + index) & (items.length - 1);
    }

    @Override
    public long $SWAP(int id, long bits) {
        if (id != HEAD) {
            return super.$SWAP(id, bits);
        }
        long old = head;
        head = (int) bits;
        return old;
    }

    @Override
    public Object $SWAP(int id, @Nullable Object value) {
        Object old = items;
        items = typed(value);
        return old;
    }
}
