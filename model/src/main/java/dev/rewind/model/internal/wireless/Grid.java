package dev.rewind.model.internal.wireless;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A spatial index of listeners: square cells over the first two axes. Those that can move are always candidates. */
final class Grid {
    private final List<Antenna> listeners;
    private final int[] mobile;
    private final int[][] cells;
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
        cells = new int[side * side][0];
        Arrays.stream(fixed)
                .boxed()
                .collect(Collectors.groupingBy(i -> index(listeners.get(i).coordinate(1) - top) * side
                        + index(listeners.get(i).coordinate(0) - left)))
                .forEach((cell, members) -> cells[cell] =
                        members.stream().mapToInt(Integer::intValue).toArray());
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
            for (int column = index(x - reach - left); column <= index(x + reach - left); column++) {
                for (int listener : cells[row * side + column]) {
                    found.add(listener);
                }
            }
        }
        return found.build().sorted().mapToObj(listeners::get).toList();
    }
}
