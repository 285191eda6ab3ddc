package dev.rewind.runtime.internal.cells;

import java.util.ConcurrentModificationException;

/** The contents of a collection. Its field 0 is the size with the version, by which iterators notice a change. */
public abstract class Store extends Cell {
    public int size;
    public int version;

    /** Records a change of structure. */
    public final void changed(int growth) {
        saveBits(0, pair(size, version));
        size += growth;
        version++;
    }

    public final void requireVersion(int expected) {
        if (version != expected) {
            throw new ConcurrentModificationException();
        }
    }

    @Override
    public long $SWAP(int id, long bits) {
        long old = pair(size, version);
        size = high(bits);
        version = (int) bits;
        return old;
    }
}
