package dev.rewind.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** A plot. It becomes a figure whose attributes hold the numbers, and the page's script draws that. */
public final class Chart {
    /** One entry of the legend. The options are {@code connected}, {@code marks} and {@code stems}. */
    static final class Curve {
        final Map<String, String> options = new TreeMap<>();
        final Series points = new Series();
        String name;

        Curve(String name) {
            this.name = name;
        }
    }

    /** Settings for the script, such as {@code bar-width} or {@code y-log}. */
    final Map<String, String> options = new TreeMap<>();
    /** Named places on the axes, as the page has them. */
    final List<Element> ticks = new ArrayList<>();

    String source = "";

    private final String title;
    private final Map<String, Curve> curves = new LinkedHashMap<>();

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        options.put("x-label", xLabel);
        options.put("y-label", yLabel);
    }

    /** Adds a point to the curve of a name. */
    public void add(String curve, double x, double y) {
        curve(curve).points.add(x, y);
    }

    Curve curve(String key) {
        return curves.computeIfAbsent(key, Curve::new);
    }

    Element html() {
        Element figure = new Element("figure").addClass("card plot");
        options.forEach((key, value) -> figure.attr("data-" + key, value));
        figure.appendChild(Markup.caption(title, source));
        long count = curves.values().stream()
                .mapToLong(curve -> curve.points.count())
                .sum();
        if (count == 0) {
            figure.removeClass("plot").appendElement("p").addClass("note").text("It received nothing.");
            return figure;
        }
        figure.appendElement("div").addClass("canvas").attr("role", "img").attr("aria-label", "Plot: " + title);
        Element legend = figure.appendElement("div").addClass("legend");
        curves.values().forEach(curve -> legend.appendChild(entry(curve)));
        ticks.forEach(tick -> figure.appendChild(tick.clone()));
        if (curves.values().stream().anyMatch(curve -> curve.points.isThinned())) {
            figure.appendElement("p")
                    .addClass("note")
                    .text(Markup.count(count, "point") + ", thinned for drawing. The peaks are kept.");
        }
        return figure;
    }

    private static Element entry(Curve curve) {
        curve.points.settle();
        Element entry = new Element("button").attr("type", "button").text(curve.name);
        curve.options.forEach((key, value) -> entry.attr("data-" + key, value));
        if (curve.points.isThinned() && !curve.points.isRising()) {
            // Points that follow each other now did not in the run.
            entry.attr("data-connected", "no");
        }
        return entry.attr("data-x", numbers(curve.points.xs())).attr("data-y", numbers(curve.points.ys()));
    }

    private static String numbers(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> value == (int) value ? Integer.toString((int) value) : Double.toString(value))
                .collect(Collectors.joining(" "));
    }
}
