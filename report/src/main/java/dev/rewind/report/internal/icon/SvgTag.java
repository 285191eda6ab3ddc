package dev.rewind.report.internal.icon;

import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** An SVG element being written. Values and text are escaped, so that it reads the same as XML and inside HTML. */
public final class SvgTag {
    private final String name;
    private final StringBuilder out = new StringBuilder("<");

    public SvgTag(String name) {
        this.name = name;
        out.append(name);
    }

    public static SvgTag rect(Box box) {
        return new SvgTag("rect")
                .with("x", box.left())
                .with("y", box.top())
                .with("width", box.width())
                .with("height", box.height());
    }

    public static SvgTag ellipse(Box box) {
        return new SvgTag("ellipse")
                .with("cx", box.centre().x())
                .with("cy", box.centre().y())
                .with("rx", box.width() / 2)
                .with("ry", box.height() / 2);
    }

    /** A polygon or a polyline. */
    public static SvgTag through(String name, List<Point> points) {
        return new SvgTag(name)
                .with("points", points.stream().map(SvgTag::point).collect(Collectors.joining(" ")));
    }

    public SvgTag with(String key, String value) {
        out.append(' ').append(key).append("=\"").append(escaped(value)).append('"');
        return this;
    }

    public SvgTag with(String key, double value) {
        return with(key, number(value));
    }

    public SvgTag painted(String fill, String stroke) {
        return with("fill", fill).with("stroke", stroke);
    }

    public String empty() {
        return out + "/>";
    }

    public String around(String markup) {
        return out + ">" + markup + "</" + name + ">";
    }

    public String text(String text) {
        return around(escaped(text));
    }

    /** To a hundredth. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String point(Point point) {
        return number(point.x()) + "," + number(point.y());
    }

    /** Text as XML has it, without the characters that XML forbids. */
    public static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\n', '\t' -> safe.append("&#").append(c).append(';');
                default -> safe.appendCodePoint(c < ' ' || (c >= 0xd800 && c < 0xe000) || (c | 1) == 0xffff ? ' ' : c);
            }
        });
        return safe.toString();
    }

    /** A number that Ptolemy II reads as a double. */
    public static String decimal(double value) {
        String text = number(value);
        return text.contains(".") ? text : text + ".0";
    }
}
