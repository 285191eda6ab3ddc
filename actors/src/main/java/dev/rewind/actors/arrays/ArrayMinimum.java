package dev.rewind.actors.arrays;

/** Sends the first smallest element of an array, and its index. */
public final class ArrayMinimum extends ArrayExtreme {
    public ArrayMinimum() {
        super(false);
    }
}
