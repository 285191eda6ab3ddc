package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws a sheet that has been placed and routed. */
final class Painter {
    private static final double BEND_RADIUS = 20;

    private Painter() {}

    static Figure paint(Sheet sheet, Map<MomlObject, Integer> numbers) {
        // Large icons first, so that what lies within a radio's range can still be seen and clicked.
        List<Item> items = sheet.items.stream()
                .sorted(Comparator.<Item, Boolean>comparing(item -> !sheet.looks.isSet(item.node, "_renderFirst"))
                        .thenComparing(item -> item.role)
                        .thenComparingDouble(item ->
                                item.isEntity() && item.isLarge() ? -item.box().width() : 0))
                .toList();
        List<Figure> layers = new ArrayList<>();
        items.stream().filter(Painter::isBackdrop).forEach(item -> layers.add(item(item, numbers)));
        double[] radius = Appearance.parse(sheet.looks.preference(sheet.level, "_linkBendRadius"));
        sheet.wires.forEach(wire -> layers.add(wire(wire, radius.length == 1 ? Math.abs(radius[0]) : BEND_RADIUS)));
        items.stream().filter(item -> !isBackdrop(item)).forEach(item -> layers.add(item(item, numbers)));
        List<Box> taken = new ArrayList<>();
        for (Transition transition : sheet.transitions) {
            layers.add(transition.figure());
            transition.arc().outline().forEach(point -> taken.add(Box.centred(point, 4, 4)));
        }
        items.stream().filter(item -> item.role != Item.Role.SHAPE).forEach(item -> taken.add(item.room()));
        for (Transition transition : sheet.transitions) {
            Figure label = transition.placedLabel(taken);
            taken.add(label.bounds());
            layers.add(haloed(label));
        }
        return Figure.of(layers);
    }

    private static boolean isBackdrop(Item item) {
        return item.role == Item.Role.SHAPE || item.role == Item.Role.NOTE;
    }

    private static Figure item(Item item, Map<MomlObject, Integer> numbers) {
        List<Figure> parts = new ArrayList<>(List.of(item.body));
        if (item.node.kind() == MomlObject.Kind.CLASS) {
            Box halo = item.icon.grown(4);
            parts.add(
                    0,
                    new Figure(
                            SvgTag.rect(halo)
                                    .with("rx", 4)
                                    .with("fill", "#a9d3f5")
                                    .empty(),
                            halo));
        }
        item.pins.forEach(pin -> parts.add(pin.figure()));
        if (item.label != null) {
            parts.add(haloed(item.label));
        }
        Figure whole = Figure.of(parts);
        SvgTag group = new SvgTag("g")
                .with("class", item.role.name().toLowerCase(Locale.ROOT))
                .with("data-name", item.node.name())
                .with("transform", "translate(" + SvgTag.point(item.at()) + ")");
        Integer number = numbers.get(item.node);
        if (number != null) {
            group.with("data-opens", number.toString()).with("tabindex", "0").with("role", "button");
        }
        String kind = item.node.layers().isEmpty()
                ? ""
                : item.node.layers().get(0).attributes().getOrDefault("class", "");
        String title = isBackdrop(item) ? "" : new SvgTag("title").text((item.node.name() + "\n" + kind).strip());
        return new Figure(
                group.around(title + whole.svg()) + "\n", whole.bounds().moved(item.at()));
    }

    private static Figure wire(Wire wire, double radius) {
        List<Point> points = wire.course;
        StringBuilder path = new StringBuilder("M").append(SvgTag.point(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            Point before = points.get(i - 1);
            Point after = points.get(i + 1);
            double cut = Math.min(radius, Math.min(corner.distance(before), corner.distance(after)) / 2);
            path.append(" L")
                    .append(SvgTag.point(
                            corner.plus(Point.polar(cut, before.minus(corner).angle()))))
                    .append(" Q")
                    .append(SvgTag.point(corner))
                    .append(' ')
                    .append(SvgTag.point(
                            corner.plus(Point.polar(cut, after.minus(corner).angle()))));
        }
        path.append(" L").append(SvgTag.point(points.get(points.size() - 1)));
        SvgTag tag = new SvgTag("path")
                .with("class", "wire")
                .with("data-name", wire.relation.name())
                .with("d", path.toString())
                .painted("none", "#333")
                .with("stroke-width", 2);
        return new Figure(tag.empty() + "\n", Box.around(points));
    }

    /** Text that can be read where a line runs behind it. */
    private static Figure haloed(Figure text) {
        SvgTag group =
                new SvgTag("g").with("stroke", "white").with("stroke-width", 3).with("paint-order", "stroke");
        return new Figure(group.with("stroke-linejoin", "round").around(text.svg()), text.bounds());
    }
}
