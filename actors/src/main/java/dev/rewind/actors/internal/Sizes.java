package dev.rewind.actors.internal;

import dev.rewind.model.ModelException;

/** Bounds the sizes that parameters ask for, before memory is spent on them. */
public final class Sizes {
    private static final int MOST = 1 << 22;

    private Sizes() {}

    /** A size, unless it is past the limit. The name says which parameters it comes from. */
    public static int bounded(String name, long size) {
        if (size > MOST) {
            throw new ModelException(name + " is " + size + ", which is more than the limit of " + MOST);
        }
        return (int) size;
    }
}
