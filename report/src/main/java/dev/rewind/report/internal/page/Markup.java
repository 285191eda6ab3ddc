package dev.rewind.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** The phrases and small elements that several parts of the report use. */
public final class Markup {
    private Markup() {}

    static Element caption(String title, String source) {
        Element caption = new Element("figcaption");
        caption.appendElement("h3").text(title);
        if (!source.isEmpty() && !source.equals(title)) {
            caption.appendElement("span").addClass("source").text(source);
        }
        return caption;
    }

    /** A card with a table that has these headings; its rows go in the element that is returned. */
    static Element table(Element parent, String title, String... headings) {
        Element card = parent.appendElement("figure").addClass("card").appendChild(caption(title, ""));
        Element table = card.appendElement("div").addClass("scroll").appendElement("table");
        Element head = table.appendElement("thead").appendElement("tr");
        for (String heading : headings) {
            head.appendElement("th").text(heading);
        }
        return table.appendElement("tbody");
    }

    static Element row(Element body, String... cells) {
        Element row = body.appendElement("tr");
        for (String cell : cells) {
            row.appendElement("td").text(cell);
        }
        return row;
    }

    static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String percent(double part, double whole) {
        return String.format(Locale.ROOT, "%.0f%%", whole > 0 ? 100 * part / whole : 0);
    }

    static String rounded(double number, int digits) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(number);
    }

    /** An actor's name within its model. A plain process's name stays as it is. */
    public static String shortName(String fullName) {
        return fullName.startsWith(".") ? fullName.substring(fullName.indexOf('.', 1) + 1) : fullName;
    }
}
