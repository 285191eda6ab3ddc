package dev.rewind.report.internal.page;

import dev.rewind.model.spi.StateEntry;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jsoup.nodes.Element;

/** Which state of one state machine was current when. */
public final class StateHistory {
    private static final int MOST_ENTRIES = 20_000;
    private static final int WIDTH = 600;
    private static final int LANE = 22;
    private static final int LEFT = 110;
    private static final int MOST_LETTERS = 17;
    private final List<StateEntry> entries = new ArrayList<>();
    private long omitted;

    public void add(StateEntry entry) {
        if (entries.size() < MOST_ENTRIES) {
            entries.add(entry);
        } else {
            omitted++;
        }
    }

    /** A lane for each state, with a bar wherever it was current. Where time stands still, iterations take its place. */
    public Element html(String machine, double endTime) {
        StateEntry last = entries.get(entries.size() - 1);
        boolean timed =
                endTime > entries.get(0).time() || last.time() > entries.get(0).time();
        ToDoubleFunction<StateEntry> position = timed ? StateEntry::time : entry -> (double) entry.iteration();
        double start = position.applyAsDouble(entries.get(0));
        double end =
                !timed ? (double) last.iteration() + 1 : omitted > 0 ? last.time() : Math.max(endTime, last.time());
        List<String> states = entries.stream().map(StateEntry::state).distinct().toList();
        Element card = new Element("figure").addClass("card states").attr("data-machine", machine);
        card.appendChild(Markup.caption(
                "States of " + Markup.shortName(machine).replaceFirst("\\._Controller$", ""),
                Markup.count(entries.size() + omitted - 1, "transition")));
        Element image = card.appendElement("svg")
                .attr("role", "img")
                .attr("viewBox", "0 0 " + (LEFT + WIDTH + 10) + " " + (LANE * (states.size() + 1) + 4));
        for (int lane = 0; lane < states.size(); lane++) {
            String name = states.get(lane);
            label(
                    image,
                    LEFT - 8,
                    LANE * lane + 15,
                    "end",
                    name.length() > MOST_LETTERS ? name.substring(0, MOST_LETTERS - 1) + "…" : name);
            image.appendElement("path").addClass("lane").attr("d", "M" + LEFT + " " + (LANE * lane + 11) + "h" + WIDTH);
        }
        for (int i = 0; i < entries.size(); i++) {
            double from = position.applyAsDouble(entries.get(i));
            double to = i + 1 < entries.size() ? position.applyAsDouble(entries.get(i + 1)) : end;
            double scale = end > start && Double.isFinite(end) ? WIDTH / (end - start) : 0;
            image.appendElement("rect")
                    .attr("data-state", entries.get(i).state())
                    .attr("x", SvgTag.number(LEFT + (from - start) * scale))
                    .attr(
                            "y",
                            Integer.toString(
                                    LANE * states.indexOf(entries.get(i).state()) + 4))
                    .attr("width", SvgTag.number(Math.max(1, (to - from) * scale)))
                    .attr("height", "14")
                    .appendElement("title")
                    .text(entries.get(i).state() + ": " + Markup.rounded(from, 8) + " to " + Markup.rounded(to, 8));
        }
        int baseline = LANE * states.size() + 16;
        label(image, LEFT, baseline, "start", Markup.rounded(start, 6));
        label(image, LEFT + WIDTH / 2, baseline, "middle", timed ? "time" : "iteration");
        label(image, LEFT + WIDTH, baseline, "end", Markup.rounded(end, 6));
        if (omitted > 0) {
            card.appendElement("p")
                    .addClass("note")
                    .text("The last " + Markup.count(omitted, "transition") + " are not drawn.");
        }
        return card;
    }

    private static void label(Element image, int x, int y, String anchor, String text) {
        image.appendElement("text")
                .attr("x", Integer.toString(x))
                .attr("y", Integer.toString(y))
                .attr("text-anchor", anchor)
                .text(text);
    }
}
