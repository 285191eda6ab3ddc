package dev.rewind.engine;

import dev.rewind.runtime.spi.barrier.Elements;

/** State for tests' processes, written through the barrier that the transformer would put in. */
record Memory(long[] cells) {
    Memory(int size) {
        this(new long[size]);
    }

    long get(int index) {
        return cells[index];
    }

    long add(int index, long amount) {
        return Elements.store(cells, index, cells[index] + amount);
    }

    void mix(int index, long value) {
        Elements.store(cells, index, (cells[index] ^ value) * 0x9e3779b97f4a7c15L + 1);
    }
}
