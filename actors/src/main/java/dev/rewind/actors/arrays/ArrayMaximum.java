package dev.rewind.actors.arrays;

/** Sends the first largest element of an array, and its index. */
public final class ArrayMaximum extends ArrayExtreme {
    public ArrayMaximum() {
        super(true);
    }
}
