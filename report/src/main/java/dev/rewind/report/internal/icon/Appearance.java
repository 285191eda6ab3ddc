package dev.rewind.report.internal.icon;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.spi.ModelOutline;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import dev.rewind.report.Point;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the properties that say how a model looks. One that is missing or broken has its default. */
public final class Appearance {
    /** Beyond this a coordinate is a mistake, and the geometry would lose its digits. */
    private static final double GREATEST = 1e8;

    public final ModelOutline outline;

    public Appearance(ModelOutline outline) {
        this.outline = outline;
    }

    /** The last part of a node's class name. */
    public static String kind(MomlObject node) {
        return Spelling.lastPart(node.className());
    }

    /** The elements of a name directly inside a node, in file order. */
    public static List<XmlElement> elements(MomlObject node, String name) {
        return node.layers().stream()
                .flatMap(layer -> layer.children().stream())
                .filter(child -> child.name().equals(name))
                .toList();
    }

    public static String displayName(MomlObject node) {
        return elements(node, "display").stream()
                .map(display -> display.attributes().getOrDefault("name", node.name()))
                .reduce(node.name(), (earlier, later) -> later);
    }

    /** A property's unevaluated text; empty if it has none. */
    public String text(MomlObject owner, String name) {
        MomlObject property = owner.property(name);
        return outline.expression(property)
                .orElseGet(() -> property == null ? "" : Objects.requireNonNullElse(property.value(), ""));
    }

    /** Whether a property is there, and is not false. */
    public boolean isSet(MomlObject owner, String name) {
        return owner.property(name) != null
                && !text(owner, name).strip().equals("false")
                && !outline.value(owner, name).equals(Optional.of(Token.FALSE));
    }

    /** The nearest setting of a preference, from a node outwards; empty if there is none. */
    public String preference(MomlObject node, String name) {
        String own = text(node, name);
        for (MomlObject property : node.children(MomlObject.Kind.PROPERTY).values()) {
            own = own.isEmpty() && kind(property).endsWith("Preferences") ? text(property, name) : own;
        }
        MomlObject parent = node.parent();
        return own.isEmpty() && parent != null
                ? preference(parent, name)
                : own.replace("\"", "").strip();
    }

    public double number(MomlObject owner, String name, double byDefault) {
        double[] numbers = numbers(owner, name);
        return numbers.length == 1 ? numbers[0] : byDefault;
    }

    /** The value of a number, an array or a matrix; empty for anything else. */
    public double[] numbers(MomlObject owner, String name) {
        try {

            return outline.value(owner, name).map(Appearance::flat).orElse(new double[0]);
        } catch (ModelException notNumbers) {
            return new double[0];
        }
    }

    private static double[] flat(Token token) {
        List<Token> all =
                switch (token.type().kind()) {
                    case ARRAY -> token.elements();
                    case MATRIX ->
                        IntStream.range(0, token.rows() * token.columns())
                                .mapToObj(i -> token.get(i / token.columns(), i % token.columns()))
                                .toList();
                    default -> List.of(token);
                };
        return all.stream().allMatch(each -> Math.abs(each.doubleValue()) < GREATEST)
                ? all.stream().mapToDouble(Token::doubleValue).toArray()
                : new double[0];
    }

    /** The numbers in a text, whatever stands between them; empty if one is no number. */
    public static double[] parse(String text) {
        try {
            double[] numbers = text.replaceAll("[\\s,;\\[\\]{}]+|p[xt]\\b", "\n")
                    .lines()
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return IntStream.range(0, numbers.length).allMatch(i -> Math.abs(numbers[i]) < GREATEST)
                    ? numbers
                    : new double[0];
        } catch (NumberFormatException notNumbers) {
            return new double[0];
        }
    }

    /** Numbers in pairs. */
    public static List<Point> points(double[] numbers) {
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
    }

    public Optional<Point> location(MomlObject owner) {
        double[] plain = parse(text(owner, "_location"));
        return points(plain.length >= 2 ? plain : numbers(owner, "_location")).stream()
                .findFirst();
    }

    public String colour(MomlObject owner, String name, String byDefault) {
        double[] parts = numbers(owner, name);
        if (parts.length < 3) {
            return text(owner, name).strip().equals("none") ? "none" : byDefault;
        }
        return String.format(
                Locale.ROOT,
                "rgba(%.0f,%.0f,%.0f,%s)",
                255 * fraction(parts[0]),
                255 * fraction(parts[1]),
                255 * fraction(parts[2]),
                SvgTag.number(parts.length > 3 ? fraction(parts[3]) : 1));
    }

    private static double fraction(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** A property's evaluated text, or else its text as it stands. */
    String evaluated(MomlObject owner, String name) {
        return outline.expression(owner.property(name)).isEmpty()
                ? text(owner, name)
                : outline.value(owner, name).map(Token::stringValue).orElseGet(() -> text(owner, name));
    }
}
