package dev.rewind.report;

import dev.rewind.model.Model;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A diagram's SVG, read back as a viewer would, and the pieces of MoML that tests draw. */
record Picture(Document svg) {
    private static final Pattern POINT = Pattern.compile("(-?[\\d.]+),(-?[\\d.]+)");

    /** Fails unless the image is well-formed XML. */
    static Picture of(String svg) {
        try {
            DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
        } catch (IOException | SAXException | ParserConfigurationException malformed) {
            throw new AssertionError(svg, malformed);
        }
        return new Picture(Jsoup.parse(svg, Parser.xmlParser()));
    }

    static Diagram read(String moml) throws IOException {
        Path file = Files.writeString(Files.createTempFile("model", ".xml"), moml);
        try {
            return Diagram.of(Model.at(file));
        } finally {
            Files.delete(file);
        }
    }

    static Picture draw(String... parts) throws IOException {
        return of(read(model(parts)).svg());
    }

    static String model(String... parts) {
        return "<entity name='M' class='ptolemy.actor.TypedCompositeActor'>\n" + String.join("\n", parts)
                + "\n</entity>\n";
    }

    /** An actor of a class that Rewind does not know. */
    static String actor(String name, String... inside) {
        return "<entity name='" + name + "' class='acme.Thing'>" + String.join("", inside) + "</entity>";
    }

    static String at(double x, double y) {
        return property("_location", "ptolemy.kernel.util.Location", "[" + x + ", " + y + "]");
    }

    static String parameter(String name, String value, String... inside) {
        return property(name, "ptolemy.data.expr.Parameter", value, inside);
    }

    static String property(String name, String type, String value, String... inside) {
        return "<property name='" + name + "' class='" + type + "' value='" + value + "'>" + String.join("", inside)
                + "</property>";
    }

    static String attribute(String name, String type, String... inside) {
        return "<property name='" + name + "' class='ptolemy." + type + "'>" + String.join("", inside) + "</property>";
    }

    static String flag(String name) {
        return attribute(name, "kernel.util.SingletonAttribute");
    }

    static String relation(String name, String inside, String... ports) {
        StringBuilder text = new StringBuilder("<relation name='" + name + "'>" + inside + "</relation>");
        for (String port : ports) {
            text.append("<link port='" + port + "' relation='" + name + "'/>");
        }
        return text.toString();
    }

    static List<Point> points(String text) {
        return POINT.matcher(text).results().map(Picture::point).toList();
    }

    private static Point point(MatchResult match) {
        return new Point(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)));
    }

    Element item(String name) {
        return svg.expectFirst("g[data-name=" + name + "]");
    }

    /** Where an element's origin is on the sheet. */
    static Point origin(Element element) {
        Point origin = Point.ORIGIN;
        for (Element each = element; each != null; each = each.parent()) {
            origin = points(each.attr("transform")).stream().reduce(origin, Point::plus);
        }
        return origin;
    }

    /** A rectangle's place on the sheet. */
    static Box box(Element rect) {
        Point corner = new Point(number(rect, "x"), number(rect, "y")).plus(origin(rect));
        return Box.between(corner, corner.plus(new Point(number(rect, "width"), number(rect, "height"))));
    }

    /** The middle of a line of text's baseline. */
    static Point middle(Element text) {
        return origin(text).plus(new Point(number(text, "x") + number(text, "textLength") / 2, number(text, "y")));
    }

    static double number(Element element, String key) {
        return Double.parseDouble(element.attr(key));
    }

    List<String> texts(String item) {
        return item(item).select("text").eachText();
    }

    /** The ends and corners of a wire. A rounded corner is the control point of its curve. */
    static List<Point> course(Element wire) {
        List<Point> all = points(wire.attr("d"));
        List<Point> course = new ArrayList<>(List.of(all.get(0)));
        for (int i = 2; i < all.size(); i += 3) {
            course.add(all.get(i));
        }
        course.add(all.get(all.size() - 1));
        return course;
    }

    List<Point> bends(String relation) {
        List<Point> course = course(svg.expectFirst("path.wire[data-name=" + relation + "]"));
        return course.subList(1, course.size() - 1);
    }
}
