package dev.rewind.report.internal.icon;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The attributes that are a shape or a text, in an icon or on the canvas. */
public final class Shapes {
    private static final double[] DIAMOND = {0, 50, 50, 0, 0, -50, -50, 0};

    private final Appearance looks;
    private final MomlObject node;

    private Shapes(Appearance looks, MomlObject node) {
        this.looks = looks;
        this.node = node;
    }

    /** An attribute's figure, with its location at the origin; none if it is of another class. */
    public static Optional<Figure> of(Appearance looks, MomlObject attribute) {
        Shapes shape = new Shapes(looks, attribute);
        return Optional.ofNullable(
                switch (Appearance.kind(attribute)) {
                    case "LineAttribute" -> shape.line(false);
                    case "ArrowAttribute" -> shape.line(true);
                    case "RectangleAttribute" ->
                        shape.filled(
                                SvgTag.rect(shape.frame()).with("rx", Math.abs(shape.number("rounding", 0)) / 2),
                                shape.frame());
                    case "EllipseAttribute" -> shape.filled(SvgTag.ellipse(shape.frame()), shape.frame());
                    case "ResizablePolygonAttribute" -> shape.polygon();
                    case "ImageAttribute" -> shape.image();
                    case "TextAttribute" -> shape.text(looks.text(attribute, "text"), 14, "blue");
                    case "AttributeValueAttribute", "AttributeExpressionAttribute" -> shape.shownValue();
                    default -> null;
                });
    }

    /** Stands for a picture, which is never fetched. */
    static Figure imageFrame(Box box) {
        return new Figure(
                SvgTag.rect(box)
                        .painted("none", "gray")
                        .with("stroke-dasharray", "3")
                        .empty(),
                box);
    }

    /** An arrowhead whose tip is at a point. */
    public static List<Point> arrowhead(Point tip, double heading, double length, double width) {
        Point base = tip.minus(Point.polar(length, heading));
        Point half = Point.polar(width / 2, heading + Math.PI / 2);
        return List.of(tip, base.plus(half), base.minus(half));
    }

    /** A value's first lines, each cut to a width. */
    static String cut(String value, double width, double height) {
        int most = (int) Math.max(4, width);
        List<String> lines = value.lines().toList();
        return lines.stream()
                        .limit((long) Math.max(1, height))
                        .map(line -> line.length() > most ? line.substring(0, most - 3) + "..." : line)
                        .collect(Collectors.joining("\n"))
                + (lines.size() > Math.max(1, height) && lines.get(0).length() <= most ? "..." : "");
    }

    private double number(String name, double byDefault) {
        return looks.number(node, name, byDefault);
    }

    private Box frame() {
        Point size = new Point(number("width", 100), number("height", 100));
        // Early files give the ellipse around a wireless node neither a location nor the flag.
        boolean centred = looks.isSet(node, "centered")
                || (Appearance.kind(node).equals("EllipseAttribute")
                        && node.property("centered") == null
                        && node.property("_location") == null);
        return centred ? Box.centred(Point.ORIGIN, size.x(), size.y()) : Box.between(Point.ORIGIN, size);
    }

    private Figure line(boolean arrow) {
        Point end = new Point(number("x", 100), number("y", 0));
        List<Point> ends = List.of(Point.ORIGIN, end);
        Figure line = outlined(SvgTag.through("polyline", ends), "none", Box.around(ends));
        if (!arrow) {
            return line;
        }
        List<Point> head = arrowhead(end, end.angle(), number("arrowLength", 13), number("arrowWidth", 7));
        return line.under(
                outlined(SvgTag.through("polygon", head), looks.colour(node, "lineColor", "black"), Box.around(head)));
    }

    private Figure polygon() {
        double[] given = looks.numbers(node, "vertices");
        List<Point> corners = Appearance.points(given.length >= 4 ? given : DIAMOND);
        Box own = Box.around(corners);
        double across = own.width() == 0 ? 1 : number("width", 100) / own.width();
        double down = own.height() == 0 ? 1 : number("height", 100) / own.height();
        List<Point> scaled = corners.stream()
                .map(corner -> new Point(corner.x() * across, corner.y() * down))
                .toList();
        Figure figure = filled(SvgTag.through("polygon", scaled), Box.around(scaled));
        return looks.isSet(node, "centered") ? figure.centredOn(Point.ORIGIN) : figure;
    }

    private Figure image() {
        double side = 0.4 * Math.abs(number("scale", 100));
        return imageFrame(Box.centred(Point.ORIGIN, side, side));
    }

    private Figure filled(SvgTag tag, Box bounds) {
        return outlined(tag, looks.colour(node, "fillColor", "none"), bounds);
    }

    private Figure outlined(SvgTag tag, String fill, Box bounds) {
        tag.painted(fill, looks.colour(node, "lineColor", "black")).with("stroke-width", number("lineWidth", 1));
        double[] dashes = looks.numbers(node, "dashArray");
        if (dashes.length > 0) {
            tag.with(
                    "stroke-dasharray",
                    Arrays.stream(dashes).mapToObj(SvgTag::number).collect(Collectors.joining(" ")));
        }
        return new Figure(tag.empty(), bounds);
    }

    /** The nearest parameter of the given name, from the icon outwards. */
    private Figure shownValue() {
        String name = looks.text(node, "attributeName");
        MomlObject owner = node.parent();
        while (owner != null && owner.property(name) == null) {
            owner = owner.parent();
        }
        String value = owner == null
                ? ""
                : Appearance.kind(node).equals("AttributeValueAttribute")
                        ? looks.evaluated(owner, name)
                        : looks.text(owner, name);
        return text(cut(value, number("displayWidth", 6), 1), 12, "blue");
    }

    private Figure text(String text, double size, String colour) {
        Figure figure = new Font(
                        Math.max(1, number("textSize", size)),
                        looks.colour(node, "textColor", colour),
                        Font.family(looks.text(node, "fontFamily")),
                        looks.isSet(node, "bold"),
                        looks.isSet(node, "italic"))
                .set(text);
        return looks.isSet(node, "center") ? figure.centredOn(Point.ORIGIN) : figure;
    }
}
