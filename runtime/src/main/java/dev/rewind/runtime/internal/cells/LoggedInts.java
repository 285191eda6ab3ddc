package dev.rewind.runtime.internal.cells;

/** Three reversible ints, which change together. */
public class LoggedInts extends Cell {
    public int first;
    public int second;
    public int third;

    public LoggedInts(int first, int second, int third) {
        this.first = first;
        this.second = second;
        this.third = third;
    }

    public final void set(int newFirst, int newSecond, int newThird) {
        saveBits(0, pair(first, second));
        first = newFirst;
        second = newSecond;
        if (third != newThird) {
            saveBits(1, third);
            third = newThird;
        }
    }

    @Override
    public final long $SWAP(int id, long bits) {
        long old = id == 0 ? pair(first, second) : third;
        if (id == 0) {
            first = high(bits);
            second = (int) bits;
        } else {
            third = (int) bits;
        }
        return old;
    }
}
