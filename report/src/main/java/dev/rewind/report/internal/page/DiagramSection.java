package dev.rewind.report.internal.page;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.ModelOutline;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.internal.diagram.Sheet;
import dev.rewind.report.internal.icon.Appearance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The part of a report that holds a diagram of the model and of each composite in it, outermost first. */
public final class DiagramSection {
    private static final int MOST_SHEETS = 200;

    private DiagramSection() {}

    public static Element html(ModelOutline outline) {
        Appearance looks = new Appearance(outline);
        Element card = new Element("div").addClass("card diagram");
        Element toolbar = card.appendElement("div").addClass("toolbar");
        toolbar.appendElement("nav")
                .addClass("trail")
                .text(outline.root.name().isBlank() ? "model" : outline.root.name());
        toolbar.appendElement("button").addClass("zoom").attr("hidden", true).text("Full size");
        List<MomlObject> levels = new ArrayList<>(List.of(outline.root));
        boolean complete = true;
        for (int i = 0; i < levels.size(); i++) {
            Sheet sheet = Sheet.of(looks, levels.get(i), false);
            Map<MomlObject, Integer> numbers = new HashMap<>();
            Map<List<Object>, Integer> alike = new HashMap<>();
            for (MomlObject composite : sheet.composites()) {
                Integer number = alike.get(inside(composite));
                if (number == null && levels.size() < MOST_SHEETS) {
                    number = levels.size();
                    alike.put(inside(composite), number);
                    levels.add(composite);
                }
                if (number == null) {
                    complete = false;
                } else {
                    numbers.put(composite, number);
                }
            }
            card.appendElement("div").addClass("sheet").attr("hidden", i > 0).append(sheet.svg(numbers));
        }
        if (levels.size() > 1) {
            card.appendElement("p")
                    .addClass("note")
                    .text("Click a composite to look inside."
                            + (complete ? "" : " Only the outermost " + MOST_SHEETS + " open."));
        }
        return card;
    }

    /** What decides how the inside looks, so that the instances of a class that differ only in place share a sheet. */
    private static List<Object> inside(MomlObject composite) {
        List<Object> parts = new ArrayList<>();
        for (XmlElement layer : composite.layers()) {
            parts.add(
                    layer.attributes().getOrDefault("class", layer.attributes().getOrDefault("extends", "")));
            layer.children().stream()
                    .filter(child -> !"_location".equals(child.attribute("name")))
                    .forEach(parts::add);
        }
        return parts;
    }
}
