package dev.rewind.report;

import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The saved bends of one relation's wires, each found by its two ends in either order. */
public final class LayoutHint {
    /** The name of the property that holds a hint. */
    public static final String PROPERTY = "_layoutHint";

    private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern PART =
            Pattern.compile("(head|tail|points)\\s*=\\s*\\{((?:" + STRING + "|[^{}\"])*+)}|}");
    private static final Pattern FIELD = Pattern.compile("(\\w+)\\s*=\\s*(" + STRING + "|[^,\\s]+)");
    private static final double SAME = 0.02;

    /** An end of a wire: where its owner stood, and how many links its port had, when the bends were saved. */
    public record Anchor(String id, Point location, int links) {
        @Override
        public String toString() {
            return "{id=\"" + id.replace("\\", "\\\\").replace("\"", "\\\"") + "\",x=" + SvgTag.decimal(location.x())
                    + ",y=" + SvgTag.decimal(location.y()) + (links == 1 ? "" : ",index=" + links) + "}";
        }
    }

    /** The bends of one wire, from head to tail. */
    public record Entry(Anchor head, Anchor tail, List<Point> points) {
        /** The bends for the ends as they are now: shifted if both moved alike, and none if the entry is stale. */
        public Optional<List<Point>> bendsFor(Anchor from, Anchor to) {
            if (!from.id.equals(head.id)) {
                List<Point> backwards = new ArrayList<>(points);
                Collections.reverse(backwards);
                return from.id.equals(tail.id)
                        ? new Entry(/* head= */ tail, /* tail= */ head, backwards).bendsFor(from, to)
                        : Optional.empty();
            }
            Point shift = from.location.minus(head.location);
            boolean fresh = to.id.equals(tail.id)
                    && from.links == head.links
                    && to.links == tail.links
                    && shift.distance(to.location.minus(tail.location)) < SAME;
            return fresh ? Optional.of(points.stream().map(shift::plus).toList()) : Optional.empty();
        }

        @Override
        public String toString() {
            return points.stream()
                    .map(point -> SvgTag.decimal(point.x()) + "," + SvgTag.decimal(point.y()))
                    .collect(Collectors.joining(",", "{ head=" + head + ", tail=" + tail + ", points={", "} }"));
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /**
     * Reads a hint's expression, without the records that make no sense. It is not evaluated: an array of records would
     * lose the fields that only some of them have.
     */
    public static LayoutHint parse(String expression) {
        LayoutHint hint = new LayoutHint();
        Map<String, String> parts = new HashMap<>();
        for (Matcher part = PART.matcher(expression); part.find(); ) {
            if (part.group(1) != null) {
                parts.put(part.group(1), part.group(2));
                continue;
            }
            Optional<Anchor> head = anchor(parts.getOrDefault("head", ""));
            Optional<Anchor> tail = anchor(parts.getOrDefault("tail", ""));
            String points = parts.getOrDefault("points", "");
            double[] numbers = Appearance.parse(points);
            if (head.isPresent()
                    && tail.isPresent()
                    && numbers.length % 2 == 0
                    && points.isBlank() == (numbers.length == 0)) {
                hint.set(head.get(), tail.get(), Appearance.points(numbers));
            }
            parts.clear();
        }
        return hint;
    }

    private static Optional<Anchor> anchor(String record) {
        Map<String, String> fields = new HashMap<>();
        FIELD.matcher(record).results().forEach(field -> fields.put(field.group(1), field.group(2)));
        String id = fields.getOrDefault("id", "");
        double[] numbers =
                Appearance.parse(fields.get("x") + " " + fields.get("y") + " " + fields.getOrDefault("index", "1"));
        if (!id.matches(STRING) || numbers.length != 3) {
            return Optional.empty();
        }
        return Optional.of(new Anchor(
                id.substring(1, id.length() - 1).replaceAll("\\\\(.)", "$1"), new Point(numbers[0], numbers[1]), (int)
                        numbers[2]));
    }
    /** The entry for two ends, which are named as {@code Actor.port}. */
    public Optional<Entry> get(String one, String other) {
        return entries.stream()
                .filter(entry -> (entry.head.id.equals(one) && entry.tail.id.equals(other))
                        || (entry.head.id.equals(other) && entry.tail.id.equals(one)))
                .findFirst();
    }

    /** Replaces the entry for these ends, or adds one. */
    public void set(Anchor head, Anchor tail, List<Point> points) {
        get(head.id, tail.id).ifPresent(this::remove);
        entries.add(new Entry(head, tail, List.copyOf(points)));
    }

    /** Forgets an entry. */
    public void remove(Entry entry) {
        entries.remove(entry);
    }

    /** The expression. */
    @Override
    public String toString() {
        return entries.stream().map(Entry::toString).collect(Collectors.joining(",", "{ ", " }"));
    }
}
