package dev.rewind.report.internal.page;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a plotter's {@code configure} element says in PlotML. What cannot be read is left out: it is only looks. */
final class PlotSettings {
    private static final Set<String> STYLES = Set.of("connected", "marks", "stems");

    private final List<XmlElement> settings = new ArrayList<>();

    PlotSettings(MomlObject plotter) {
        for (XmlElement layer : plotter.layers()) {
            layer.children().stream()
                    .filter(child -> child.name().equals("configure"))
                    .flatMap(configure -> configure.children().stream())
                    .forEach(plot -> settings.addAll(contents(plot)));
        }
    }

    private static List<XmlElement> contents(XmlElement plot) {
        try {
            return (plot.name().equals("?plotml") ? XmlElement.parse(plot.text(), plot.file()) : plot).children();
        } catch (InputException malformed) {
            return List.of();
        }
    }

    private List<XmlElement> all(String name) {
        return settings.stream().filter(each -> each.name().equals(name)).toList();
    }

    String text(String name, String byDefault) {
        return all(name).stream()
                .map(each -> each.text().strip())
                .filter(text -> !text.isEmpty())
                .reduce(byDefault, (earlier, later) -> later);
    }

    /** Sets the axes. Saved ranges hold only if the plotter does not fit them to its data when the run ends. */
    void applyTo(Chart chart, boolean fitsData) {
        for (String axis : List.of("x", "y")) {
            all(axis + "Log").forEach(log -> chart.options.put(axis + "-log", "yes"));
            for (XmlElement range : fitsData ? List.<XmlElement>of() : all(axis + "Range")) {
                chart.options.put(axis + "-range", range.attribute("min") + " " + range.attribute("max"));
            }
            all(axis + "Ticks").stream()
                    .flatMap(ticks -> ticks.children().stream())
                    .forEach(tick -> chart.tick(
                            axis,
                            tick.attributes().getOrDefault("position", "NaN"),
                            tick.attributes().getOrDefault("label", "")));
        }
        all("noGrid").forEach(none -> chart.options.put("grid", "no"));
    }

    String legend(int channel) {
        List<XmlElement> sets = all("dataset");
        return channel < sets.size() ? sets.get(channel).attributes().getOrDefault("name", "") : "";
    }

    Map<String, String> style(int channel) {
        Map<String, String> style = new TreeMap<>();
        all("default").forEach(each -> style.putAll(each.attributes()));
        all("dataset").stream().skip(channel).limit(1).forEach(each -> style.putAll(each.attributes()));
        style.keySet().retainAll(STYLES);
        return style;
    }
}
