package dev.rewind.model.internal.wireless;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A spatial index of listeners: square cells over the first two axes. Those that can move are always candidates. */
final class Grid {
    private final List<Antenna> listeners;
    private final int[] mobile;

    /** The fixed listeners, cell after cell, with x and y beside each other: a search then reads a few short stretches. */
    private final int[] byCell;

    private final double[] points;
    private final int[] starts;
    private final int side;
    private final double left;
    private final double top;
    private final double cellSize;

    Grid(List<Antenna> listeners) {
        this.listeners = listeners;
        mobile = IntStream.range(0, listeners.size())
                .filter(i -> !listeners.get(i).isFixed())
                .toArray();
        int[] fixed = IntStream.range(0, listeners.size())
                .filter(i -> listeners.get(i).isFixed())
                .toArray();
        DoubleSummaryStatistics xs = Arrays.stream(fixed)
                .mapToDouble(i -> listeners.get(i).coordinate(0))
                .summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(fixed)
                .mapToDouble(i -> listeners.get(i).coordinate(1))
                .summaryStatistics();
        left = xs.getMin();
        top = ys.getMin();
        side = (int) Math.sqrt(fixed.length) + 1;
        cellSize = Math.max(Math.max(xs.getMax() - left, ys.getMax() - top) / side, Double.MIN_NORMAL);
        byCell = Arrays.stream(fixed)
                .boxed()
                .sorted(Comparator.comparingInt(i -> cellOf(listeners.get(i))))
                .mapToInt(Integer::intValue)
                .toArray();
        points = new double[2 * byCell.length];
        starts = new int[side * side + 1];
        for (int at = 0; at < byCell.length; at++) {
            Antenna listener = listeners.get(byCell[at]);
            points[2 * at] = listener.coordinate(0);
            points[2 * at + 1] = listener.coordinate(1);
            starts[cellOf(listener) + 1]++;
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
    }

    private int cellOf(Antenna listener) {
        return index(listener.coordinate(1) - top) * side + index(listener.coordinate(0) - left);
    }

    private int index(double offset) {
        return Math.max(0, Math.min(side - 1, (int) (offset / cellSize)));
    }

    /** All listeners within a range of a point and some more, in their original order. */
    List<Antenna> near(double x, double y, double range) {
        // The margin covers rounding, so that the exact test on distance has the last word.
        double reach = range + 1e-9 * (range + Math.abs(x) + Math.abs(y));
        IntStream.Builder found = IntStream.builder();
        Arrays.stream(mobile).forEach(found);
        for (int row = index(y - reach - top); row <= index(y + reach - top); row++) {
            int end = starts[row * side + index(x + reach - left) + 1];
            for (int at = starts[row * side + index(x - reach - left)]; at < end; at++) {
                double across = points[2 * at] - x;
                double down = points[2 * at + 1] - y;
                if (Math.sqrt(across * across + down * down) <= reach) {
                    found.add(byCell[at]);
                }
            }
        }
        return found.build().sorted().mapToObj(listeners::get).toList();
    }
}
