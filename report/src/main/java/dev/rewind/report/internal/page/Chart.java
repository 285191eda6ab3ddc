package dev.rewind.report.internal.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** A plot. It becomes a figure whose attributes hold the numbers, and the page's script draws that. */
public final class Chart {
    /** How a curve is drawn. */
    enum Kind {
        LINE("a line"),
        STEPS("steps"),
        BARS("a histogram"),
        ERRORS("error bars");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** A bar, whose ends are its bin's edges, or a point, whose ends are those of its error bar. */
    private record Span(double x, double y, double low, double high) {}

    /** One entry of the legend. The options are {@code connected}, {@code marks} and {@code stems}. */
    static final class Curve {
        final Map<String, String> options = new TreeMap<>();
        final Series points = new Series();
        private final List<Span> spans = new ArrayList<>();
        String name;
        Kind kind = Kind.LINE;

        Curve(String name) {
            this.name = name;
        }
    }

    /** Settings for the script, such as {@code bar-width} or {@code y-log}. */
    final Map<String, String> options = new TreeMap<>();
    /** Named places on the axes, as the page has them. */
    private final List<Element> ticks = new ArrayList<>();

    String source = "";

    private final String title;
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final Map<String, Integer> categories = new LinkedHashMap<>();

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        options.put("x-label", xLabel);
        options.put("y-label", yLabel);
    }

    /** Adds a point to the curve of a name. */
    public void add(String curve, double x, double y) {
        curve(curve, Kind.LINE, false).points.add(x, y);
    }

    public void step(String curve, double x, double y) {
        curve(curve, Kind.STEPS, false).points.add(x, y);
    }

    public void histogram(String curve, double[] edges, double[] heights) {
        if (edges.length != heights.length + 1) {
            throw new IllegalArgumentException("a histogram of " + Markup.count(heights.length, "bin") + " needs "
                    + Markup.count(heights.length + 1L, "edge") + ", not " + edges.length);
        }
        for (int i = 0; i < edges.length; i++) {
            if (!Double.isFinite(edges[i]) || (i > 0 && edges[i] <= edges[i - 1])) {
                throw new IllegalArgumentException(
                        "a histogram's edges have to be finite and rise, and edge " + i + " is " + edges[i]);
            }
        }
        List<Span> bars = curve(curve, Kind.BARS, false).spans;
        for (int i = 0; i < heights.length; i++) {
            bars.add(new Span(edges[i] / 2 + edges[i + 1] / 2, heights[i], edges[i], edges[i + 1]));
        }
    }

    public void errorBar(String curve, double x, double y, double low, double high) {
        requireInOrder(low, high);
        List<Span> points = curve(curve, Kind.ERRORS, false).spans;
        if (Double.isFinite(x)) {
            points.add(new Span(x, y, low, high));
        }
    }

    public void errorBar(String curve, String category, double y, double low, double high) {
        requireInOrder(low, high);
        List<Span> points = curve(curve, Kind.ERRORS, true).spans;
        if (categories.putIfAbsent(category, categories.size()) == null) {
            tick("x", Integer.toString(categories.size() - 1), category);
            options.put("categories", "yes");
        }
        points.add(new Span(requireNonNull(categories.get(category)), y, low, high));
    }

    /** Names a place on the x or y axis. */
    void tick(String axis, String position, String label) {
        ticks.add(new Element("data")
                .addClass(axis + "-tick")
                .attr("hidden", true)
                .attr("value", position)
                .text(label));
    }

    private static void requireInOrder(double low, double high) {
        if (low > high) {
            throw new IllegalArgumentException("an error bar's low end, " + low + ", is above its high end, " + high);
        }
    }

    private Curve curve(String name, Kind kind, boolean atCategory) {
        if (!curves.isEmpty() && atCategory == categories.isEmpty()) {
            throw new IllegalArgumentException(
                    "the plot \"" + title + "\" cannot have both names and numbers on its x axis; make another plot");
        }
        boolean isNew = !curves.containsKey(name);
        Curve curve = curve(name);
        if (!isNew && curve.kind != kind) {
            throw new IllegalArgumentException("the curve \"" + name + "\" is " + curve.kind.words
                    + ", and cannot also be " + kind.words + "; give this one another name");
        }
        curve.kind = kind;
        return curve;
    }

    Curve curve(String key) {
        return curves.computeIfAbsent(key, Curve::new);
    }

    Element html() {
        Element figure = new Element("figure").addClass("card plot");
        options.forEach((key, value) -> figure.attr("data-" + key, value));
        figure.appendChild(Markup.caption(title, source));
        long count = curves.values().stream()
                .mapToLong(curve -> curve.points.count() + curve.spans.size())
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
        entry.attr("data-kind", curve.kind.name().toLowerCase(Locale.ROOT));
        if (!curve.spans.isEmpty()) {
            return entry.attr("data-x", numbers(curve.spans, Span::x))
                    .attr("data-y", numbers(curve.spans, Span::y))
                    .attr("data-low", numbers(curve.spans, Span::low))
                    .attr("data-high", numbers(curve.spans, Span::high));
        }
        if (curve.points.isThinned() && !curve.points.isRising()) {
            // Points that follow each other now did not in the run.
            entry.attr("data-connected", "no");
        }
        return entry.attr("data-x", numbers(curve.points.xs())).attr("data-y", numbers(curve.points.ys()));
    }

    private static String numbers(List<Span> spans, ToDoubleFunction<Span> part) {
        return numbers(spans.stream()
                .mapToDouble(part)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray());
    }

    private static String numbers(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> value == (int) value ? Integer.toString((int) value) : Double.toString(value))
                .collect(Collectors.joining(" "));
    }
}
