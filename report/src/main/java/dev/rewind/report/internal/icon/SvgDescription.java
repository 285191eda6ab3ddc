package dev.rewind.report.internal.icon;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Redraws the SVG that a model gives as an icon. Only plain shapes, numbers, colours and text come across. */
final class SvgDescription {
    private static final Pattern COLOUR = Pattern.compile("[a-zA-Z]+|#\\p{XDigit}{3,8}|rgba?\\([\\d\\s.,%]+\\)");

    private final XmlElement element;
    private final Map<String, String> style;

    private SvgDescription(XmlElement element) {
        this.element = element;
        style = new HashMap<>(element.attributes());
        for (String rule : element.attributes().getOrDefault("style", "").split(";", -1)) {
            int colon = rule.indexOf(':');
            if (colon > 0) {
                style.put(
                        rule.substring(0, colon).strip(),
                        rule.substring(colon + 1).strip());
            }
        }
    }

    /** The figure in a node's {@code _iconDescription}. */
    static Optional<Figure> of(MomlObject owner) {
        MomlObject description = owner.property("_iconDescription");
        return description == null
                ? Optional.empty()
                : Appearance.elements(description, "configure").stream()
                        .reduce((earlier, later) -> later)
                        .flatMap(SvgDescription::within);
    }

    /** The figure of the shapes inside an element. */
    static Optional<Figure> within(XmlElement container) {
        List<Figure> shapes = new ArrayList<>();
        container.children().forEach(child -> new SvgDescription(child).figure().ifPresent(shapes::add));
        return shapes.isEmpty() ? Optional.empty() : Optional.of(Figure.of(shapes));
    }

    private Optional<Figure> figure() {
        Point corner = point("x", "y");
        Box frame = Box.between(corner, corner.plus(point("width", "height")));
        return switch (element.name()) {
            case "svg", "g", "a" -> within(element);
            case "rect" -> painted(SvgTag.rect(frame), frame);
            case "circle" -> ellipse(point("r", "r"));
            case "ellipse" -> ellipse(point("rx", "ry"));
            case "line" -> through("polyline", List.of(point("x1", "y1"), point("x2", "y2")));
            case "polyline", "polygon" ->
                through(element.name(), Appearance.points(Appearance.parse(style.getOrDefault("points", ""))));
            case "text" -> Optional.of(text(corner));
            case "image" -> Optional.of(Shapes.imageFrame(frame));
            default -> Optional.empty();
        };
    }

    private Optional<Figure> ellipse(Point radii) {
        Box box = Box.centred(point("cx", "cy"), 2 * radii.x(), 2 * radii.y());
        return painted(SvgTag.ellipse(box), box);
    }

    private Optional<Figure> through(String name, List<Point> points) {
        return points.isEmpty() ? Optional.empty() : painted(SvgTag.through(name, points), Box.around(points));
    }

    /** As in Ptolemy II, and unlike SVG, a shape has a black outline and no fill by default. */
    private Optional<Figure> painted(SvgTag tag, Box bounds) {
        tag.painted(colour("fill", "none"), colour("stroke", "black")).with("stroke-width", number("stroke-width", 1));
        return Optional.of(new Figure(tag.empty(), bounds));
    }

    private Figure text(Point baseline) {
        Font font = new Font(
                Math.max(1, number("font-size", 12)),
                colour("fill", "black"),
                Font.family(style.getOrDefault("font-family", "")),
                "bold".equals(style.get("font-weight")),
                "italic".equals(style.get("font-style")));
        String spans = element.children().stream()
                .filter(child -> child.name().equals("tspan"))
                .map(XmlElement::text)
                .collect(Collectors.joining(" "));
        return font.set((element.text() + spans).stripTrailing())
                .moved(baseline.minus(new Point(0, font.size() * Font.ASCENT)));
    }

    private String colour(String key, String byDefault) {
        String colour = style.getOrDefault(key, "");
        // Java's dark grey is dark; that of SVG is lighter than its grey.
        return COLOUR.matcher(colour).matches() ? colour.replaceFirst("(?i)^darkgr[ae]y$", "#404040") : byDefault;
    }

    private double number(String key, double byDefault) {
        double[] numbers = Appearance.parse(style.getOrDefault(key, ""));
        return numbers.length == 1 ? numbers[0] : byDefault;
    }

    private Point point(String x, String y) {
        return new Point(number(x, 0), number(y, 0));
    }
}
