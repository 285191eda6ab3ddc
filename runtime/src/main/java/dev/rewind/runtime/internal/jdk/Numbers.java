package dev.rewind.runtime.internal.jdk;

/** Three reversible ints, which change together. */
class Numbers extends Cell {
    int first;
    int second;
    int third;

    Numbers(int first, int second, int third) {
        this.first = first;
        this.second = second;
        this.third = third;
    }

    final void set(int newFirst, int newSecond, int newThird) {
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
