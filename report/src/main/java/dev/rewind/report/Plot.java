package dev.rewind.report;

import dev.rewind.report.internal.page.Chart;

/** A plot in a {@link Report}. It takes any number of points in bounded memory, and keeps their peaks. */
public final class Plot {
    private final Chart chart;

    Plot(Chart chart) {
        this.chart = chart;
    }

    /** Adds a point to the curve that has this name in the legend. A y that is not finite leaves a gap. */
    public void add(String curve, double x, double y) {
        chart.add(curve, x, y);
    }
}
