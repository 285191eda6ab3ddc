package dev.rewind.report.internal.page;

import dev.rewind.engine.Progress;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.spi.Outcome;
import dev.rewind.engine.spi.Profile;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** The part of a report that tells how the engine fared. */
final class RunSection {
    /** Below this share of all the work, rollbacks are not worth a modeller's time. */
    private static final double TOLERABLE_WASTE = 0.1;

    private static final int MOST_CONFLICTS = 10;

    private RunSection() {}

    static String why(StopReason reason) {
        return switch (reason) {
            case END_TIME -> "The run reached its end time.";
            case NO_EVENTS -> "The run ended when no event was left.";
            case STOPPED -> "The model stopped the run.";
            case INTERRUPTED -> "The run was interrupted. The results hold up to the time that it had reached.";
        };
    }

    static Element figures(Outcome run) {
        Element figures = new Element("dl").addClass("figures");
        figure(figures, "Time reached", Markup.rounded(run.time(), 8));
        figure(figures, "Events committed", Markup.whole(run.committedEvents()));
        figure(figures, "Events undone", Markup.whole(run.rolledBackEvents()));
        figure(figures, "Wall clock", Markup.rounded(run.seconds(), 3) + " s");
        figure(figures, "Threads", Integer.toString(run.threads()));
        figure(
                figures,
                "Method",
                run.profile().method().isEmpty() ? "sequential" : run.profile().method());
        return figures;
    }

    private static void figure(Element figures, String name, String value) {
        Element pair = figures.appendElement("div");
        pair.appendElement("dt").text(name);
        pair.appendElement("dd").text(value);
    }

    static Element html(Outcome run) {
        Element rows = new Element("div");
        Element plots = rows.appendElement("div").addClass("cards");
        Chart time = new Chart("Progress of virtual time", "wall clock (s)", "virtual time");
        Chart events = new Chart("Events", "wall clock (s)", "events");
        for (Progress moment : run.profile().moments()) {
            time.add("virtual time", moment.seconds(), moment.time());
            events.add("committed", moment.seconds(), (double) moment.committedEvents());
            events.add("undone", moment.seconds(), (double) moment.rolledBackEvents());
        }
        // Under a dataflow director, time may stand still.
        if (run.time() != 0) {
            plots.appendChild(time.html());
        }
        plots.appendChild(events.html());
        Element cards = rows.appendElement("div").addClass("cards");
        workers(cards, run);
        rollbacks(cards, run);
        return rows;
    }

    private static void workers(Element cards, Outcome run) {
        Element body = Markup.table(cards, "Load of each worker", "Worker", "Committed", "Undone", "Busy");
        List<Profile.Load> loads = run.profile().workers();
        for (int i = 0; i < loads.size(); i++) {
            Profile.Load load = loads.get(i);
            String busy = Markup.percent(load.busySeconds(), Math.max(run.seconds(), load.busySeconds()));
            Markup.row(
                            body,
                            Integer.toString(i + 1),
                            Markup.whole(load.committedEvents()),
                            Markup.whole(load.rolledBackEvents()),
                            busy)
                    .child(3)
                    .addClass("bar")
                    .attr("style", "--share:" + busy);
        }
        Profile.LeastDelay lookahead = run.profile().lookahead();
        if (lookahead != null) {
            last(cards)
                    .appendElement("p")
                    .text("The least delay between two workers was " + Markup.rounded(lookahead.time(), 4) + ", from "
                            + Markup.shortName(lookahead.sender()) + " to " + Markup.shortName(lookahead.receiver())
                            + ". The longer it is, the less often the workers have to meet.");
        }
        if (!run.note().isEmpty()) {
            last(cards).appendElement("p").text("Fewer threads were used than allowed: " + run.note() + ".");
        }
    }

    private static void rollbacks(Element cards, Outcome run) {
        List<Profile.Conflict> conflicts = run.profile().conflicts();
        if (conflicts.isEmpty()) {
            cards.appendElement("figure").addClass("card").appendChild(Markup.caption("Rollbacks", ""));
        } else {
            Element body = Markup.table(cards, "Rollbacks", "Late sender", "Rolled back", "Events undone");
            for (Profile.Conflict conflict : conflicts.subList(0, Math.min(conflicts.size(), MOST_CONFLICTS))) {
                Markup.row(
                                body,
                                Markup.shortName(conflict.sender()),
                                Markup.shortName(conflict.receiver()),
                                Markup.whole(conflict.rolledBackEvents()))
                        .child(2)
                        .addClass("bar")
                        .attr(
                                "style",
                                "--share:"
                                        + Markup.percent((double) conflict.rolledBackEvents(), (double)
                                                conflicts.get(0).rolledBackEvents()));
            }
        }
        Element card = last(cards);
        advice(run).forEach(sentence -> card.appendElement("p").text(sentence));
    }

    private static Element last(Element cards) {
        return cards.child(cards.childrenSize() - 1);
    }

    static List<String> advice(Outcome run) {
        double undone = (double) run.rolledBackEvents();
        double all = undone + (double) run.committedEvents();
        if (undone == 0) {
            return List.of(
                    run.profile().workers().size() > 1
                            ? "Nothing was undone: no message came late."
                            : "Nothing was undone: one worker handled the events in order.");
        }
        List<String> advice = new ArrayList<>();
        advice.add(
                Markup.percent(undone, all) + " of the work was undone. That costs time, and never changes a result.");
        if (undone < TOLERABLE_WASTE * all) {
            advice.add("So little needs no remedy.");
        } else if (!run.profile().conflicts().isEmpty()) {
            Profile.Conflict worst = run.profile().conflicts().get(0);
            String sender = Markup.shortName(worst.sender());
            String receiver = Markup.shortName(worst.receiver());
            advice.add(
                    (double) worst.rolledBackEvents() >= TOLERABLE_WASTE * undone
                            ? "Start with " + sender + ", whose messages reach " + receiver + " late. If the real"
                                    + " system has a delay between them, model it. Or make the two one process, so"
                                    + " that they share a worker: in MoML, a composite with a director of its own."
                            : "No pair stands out. Longer delays between processes, more work in each event, or fewer"
                                    + " threads would all waste less.");
        }
        return advice;
    }
}
