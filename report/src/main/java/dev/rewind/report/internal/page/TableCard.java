package dev.rewind.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** A table that the user fills. */
public final class TableCard {
    private static final Pattern NUMBER = Pattern.compile("(?s)\\s*(([-+−±] ?)?(\\.?\\d|NaN|Infinity|∞).*|[-–—]?)");
    /** More columns than this do not fit beside another card. */
    private static final int NARROW_COLUMNS = 3;

    private final String title;
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    public TableCard(String title, List<String> headings) {
        this.title = title;
        this.headings = headings;
    }

    public void add(List<String> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException("the table \"" + title + "\" has "
                    + Markup.count(headings.size(), "column") + ", and this row has " + cells.size());
        }
        rows.add(cells);
    }

    Element html() {
        Element holder = new Element("div");
        Element body = Markup.table(holder, title, headings.toArray(new String[0]));
        rows.forEach(row -> Markup.row(body, row.toArray(new String[0])));
        Element card = holder.child(0).addClass("table");
        for (int i = 1; i < headings.size(); i++) {
            int column = i;
            if (rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches())) {
                card.select("tr").forEach(row -> row.child(column).addClass("number"));
            }
        }
        return headings.size() > NARROW_COLUMNS ? card.addClass("wide") : card;
    }
}
