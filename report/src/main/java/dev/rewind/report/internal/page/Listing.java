package dev.rewind.report.internal.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;

/** Lines of text. Of a long listing, the first and the last are kept. */
public final class Listing {
    private static final int LINES_AT_EACH_END = 1000;
    private static final int LONGEST_LINE = 10_000;

    private final List<String> head = new ArrayList<>();
    private final Deque<String> tail = new ArrayDeque<>();
    private long count;

    public void add(String line) {
        String kept = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
        if (count++ < LINES_AT_EACH_END) {
            head.add(kept);
            return;
        }
        tail.add(kept);
        if (tail.size() > LINES_AT_EACH_END) {
            tail.remove();
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** A card that shows the lines. */
    public Element html(String title, String source) {
        Element figure = new Element("figure").addClass("card listing").appendChild(Markup.caption(title, source));
        List<String> lines = new ArrayList<>(head);
        long omitted = count - head.size() - tail.size();
        if (omitted > 0) {
            lines.add("… " + Markup.count(omitted, "line") + " left out …");
        }
        lines.addAll(tail);
        if (count > 0) {
            // A parser drops a line break that comes first in a pre.
            figure.appendElement("pre")
                    .attr("tabindex", "0")
                    .appendElement("samp")
                    .text(String.join("\n", lines));
        }
        figure.appendElement("p")
                .addClass("note")
                .text(count == 0 ? "It received nothing." : Markup.count(count, "line"));
        return figure;
    }
}
