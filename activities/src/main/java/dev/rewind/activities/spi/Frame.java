package dev.rewind.activities.spi;

import org.jspecify.annotations.Nullable;

/**
 * The variables of one suspended call. They are fields, since an array in the state costs an entry in a side table, and
 * a method with more of them goes on in {@link #more}. A loop mostly saves the same objects again, so a reference is
 * compared first, which costs less than the collector's barrier.
 */
public final class Frame extends Caller {
    private long word0;
    private long word1;
    private long word2;
    private @Nullable Object reference0;
    private @Nullable Object reference1;
    private @Nullable Object reference2;
    private @Nullable Frame more;

    private Frame() {}

    /** The frame for a method that a caller has just called or resumed. */
    public static @Nullable Frame of(@Nullable Caller caller) {
        if (caller == null) {
            return null;
        }
        if (caller.callee == null) {
            caller.callee = new Frame();
        }
        return caller.callee;
    }

    /** Notes that the method is suspended at a place, which is not 0. */
    public void suspend(Caller caller, int at) {
        place = at;
        caller.place = 1;
    }

    /** Notes that the method runs again, and returns the place where it goes on. */
    public int resume(Caller caller) {
        caller.place = 0;
        return place;
    }

    /** The error for a place that the method does not have. */
    public static RuntimeException edited() {
        return new IllegalStateException("[snapshot] an activity was suspended in this method, whose calls or variables"
                + " have been changed since. Resume with the code that wrote the snapshot.");
    }

    /** The frame with the next slots. */
    public Frame more() {
        if (more == null) {
            more = new Frame();
        }
        return more;
    }

    /** A primitive, as its bits. */
    public long word0() {
        return word0;
    }

    /** Saves it. */
    public void word0(long value) {
        word0 = value;
    }

    /** A primitive, as its bits. */
    public long word1() {
        return word1;
    }

    /** Saves it. */
    public void word1(long value) {
        word1 = value;
    }

    /** A primitive, as its bits. */
    public long word2() {
        return word2;
    }

    /** Saves it. */
    public void word2(long value) {
        word2 = value;
    }

    /** An object. */
    public @Nullable Object reference0() {
        return reference0;
    }

    /** Saves it. */
    public void reference0(@Nullable Object value) {
        if (reference0 != value) {
            reference0 = value;
        }
    }

    /** An object. */
    public @Nullable Object reference1() {
        return reference1;
    }

    /** Saves it. */
    public void reference1(@Nullable Object value) {
        if (reference1 != value) {
            reference1 = value;
        }
    }

    /** An object. */
    public @Nullable Object reference2() {
        return reference2;
    }

    /** Saves it. */
    public void reference2(@Nullable Object value) {
        if (reference2 != value) {
            reference2 = value;
        }
    }
}
