package dev.rewind.report.internal.page;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The points of one curve, in bounded memory. When they grow too many, those go that a picture would not show. If x only
 * rises, each of a few thousand columns keeps its first, lowest, highest and last point; else each cell of a grid keeps
 * one, and the outermost stay.
 */
final class Series {
    private static final int CAPACITY = 1 << 16;
    private static final int COLUMNS = 4096;
    private static final int CELLS = 220;

    private double[] xs = new double[16];
    private double[] ys = new double[16];
    private int size;
    private long count;
    private boolean rising = true;

    /** A y that is not finite is a gap; such an x has no place. */
    void add(double x, double y) {
        if (!Double.isFinite(x)) {
            return;
        }
        if (size == CAPACITY) {
            thin();
        } else if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        rising &= size == 0 || x >= xs[size - 1];
        xs[size] = x;
        ys[size++] = Double.isFinite(y) ? y : Double.NaN;
        count++;
    }

    /** Thins the newest points as the older ones were. */
    void settle() {
        if (isThinned()) {
            thin();
        }
    }

    long count() {
        return count;
    }

    boolean isThinned() {
        return size < count;
    }

    boolean isRising() {
        return rising;
    }

    double[] xs() {
        return Arrays.copyOf(xs, size);
    }

    double[] ys() {
        return Arrays.copyOf(ys, size);
    }

    private void thin() {
        BitSet kept = rising ? byColumn() : byCell();
        kept.set(size - 1);
        size = 0;
        for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
            xs[size] = xs[i];
            ys[size++] = ys[i];
        }
    }

    private BitSet byColumn() {
        BitSet kept = new BitSet();
        for (int from = 0, to = 0; from < size; from = to) {
            int column = slot(xs[from], xs[0], xs[size - 1], COLUMNS);
            while (to < size && slot(xs[to], xs[0], xs[size - 1], COLUMNS) == column) {
                to++;
            }
            kept.set(from);
            kept.set(to - 1);
            kept.set(extreme(ys, from, to, -1));
            kept.set(extreme(ys, from, to, 1));
            IntStream.range(from, to).filter(i -> Double.isNaN(ys[i])).limit(1).forEach(kept::set);
        }
        return kept;
    }

    private BitSet byCell() {
        int left = extreme(xs, 0, size, -1);
        int right = extreme(xs, 0, size, 1);
        int bottom = extreme(ys, 0, size, -1);
        int top = extreme(ys, 0, size, 1);
        BitSet kept = new BitSet();
        IntStream.of(left, right, bottom, top).forEach(kept::set);
        BitSet taken = new BitSet();
        for (int i = 0; i < size; i++) {
            int cell = slot(xs[i], xs[left], xs[right], CELLS) * CELLS + slot(ys[i], ys[bottom], ys[top], CELLS);
            if (!taken.get(cell) && !Double.isNaN(ys[i])) {
                taken.set(cell);
                kept.set(i);
            }
        }
        return kept;
    }

    private static int slot(double value, double low, double high, int slots) {
        return Math.min(slots - 1, (int) ((value / 2 - low / 2) / (high / 2 - low / 2) * slots));
    }

    private static int extreme(double[] values, int from, int to, int sign) {
        int best = from;
        for (int i = from; i < to; i++) {
            if (Double.isNaN(values[best]) || sign * values[i] > sign * values[best]) {
                best = i;
            }
        }
        return best;
    }
}
