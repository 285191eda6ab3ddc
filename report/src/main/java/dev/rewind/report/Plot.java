package dev.rewind.report;

import dev.rewind.report.internal.page.Chart;
import java.util.Arrays;

/**
 * A plot in a {@link Report}. Each curve has a name in the legend, and is of one kind: a line, steps, a histogram, or
 * error bars. A line or steps may have any number of points, which are kept in bounded memory with their peaks.
 *
 * <p>Each method throws {@link IllegalArgumentException} if its curve is already of another kind.
 */
public final class Plot {
    private final Chart chart;

    Plot(Chart chart) {
        this.chart = chart;
    }

    /** Adds a point to the curve that has this name in the legend. A y that is not finite leaves a gap. */
    public void add(String curve, double x, double y) {
        chart.add(curve, x, y);
    }

    /**
     * Adds a level, such as a queue's length, that holds from x until the curve's next point. The curve ends at its last
     * point, so repeat the last level at the end of the run.
     */
    public void step(String curve, double x, double y) {
        chart.step(curve, x, y);
    }

    /**
     * Adds bins to a histogram. Bin i lies between edges i and i + 1, and its bar is as high as its count whatever its
     * width. Several histograms in one plot stand side by side in each bin.
     *
     * @throws IllegalArgumentException unless the edges are finite, rise, and are one more than the counts
     */
    public void histogram(String curve, double[] edges, long[] counts) {
        histogram(curve, edges, Arrays.stream(counts).asDoubleStream().toArray());
    }

    /** The same for heights that are not counts, such as densities or shares of time. */
    public void histogram(String curve, double[] edges, double[] heights) {
        chart.histogram(curve, edges, heights);
    }

    /**
     * Adds a point with a bar from low to high, such as a mean with its confidence interval. If either end is not finite,
     * the point has no bar. The points are joined by a line.
     *
     * @throws IllegalArgumentException if low is above high
     */
    public void errorBar(String curve, double x, double y, double low, double high) {
        chart.errorBar(curve, x, y, low, high);
    }

    /**
     * The same at a named place on the x axis, such as a scenario. The places stand in the order of their first use, and
     * are not joined.
     *
     * @throws IllegalArgumentException also if the plot has points at numbers, as it has one x axis
     */
    public void errorBar(String curve, String category, double y, double low, double high) {
        chart.errorBar(curve, category, y, low, high);
    }
}
