package dev.rewind.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Why an event happened: the last few events that led to it, each of which sent the next.
 *
 * @param steps the earliest first, and last the event itself
 */
public record Explanation(List<Step> steps) {
    /** The line that comes before it in the message of a failure. */
    public static final String HEADING = "The events that led to it:";

    private static final int MOST_SHOWN = 12;

    /** An event, and what handling it changed in its receiver. */
    public record Step(HandledEvent event, List<Change> changes) {}

    /**
     * A field that got another value.
     *
     * @param field the path to it, as in {@code Teller.line.head}
     */
    public record Change(String field, String before, String after) {}

    /** A line for each event, and below it one for each of its first dozen changes. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        for (Step step : steps) {
            HandledEvent event = step.event();
            lines.add("at time " + event.time() + ", " + event.receiver() + " handled "
                    + (event.message().isEmpty() ? "an event with no message" : event.message()) + " from "
                    + event.sender());
            step.changes().stream()
                    .limit(MOST_SHOWN)
                    .forEach(change ->
                            lines.add("    " + change.field() + ": " + change.before() + " -> " + change.after()));
            if (step.changes().size() > MOST_SHOWN) {
                lines.add("    and " + (step.changes().size() - MOST_SHOWN) + " more");
            }
        }
        return String.join(System.lineSeparator(), lines);
    }
}
