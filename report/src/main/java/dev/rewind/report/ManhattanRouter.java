package dev.rewind.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** One route of horizontal and vertical segments, and the ways to edit it. It knows of no obstacles. */
public final class ManhattanRouter {
    /** How far a route goes straight from an end before it may turn back. */
    private static final double STUB = 15;

    /** A leg of a route. Moving the route's ends never moves a pinned one sideways. */
    public record Segment(Direction direction, double length, boolean pinned) {
        /** A negative length turns the direction round. */
        public Segment {
            if (length < 0) {
                direction = direction.opposite();
                length = -length;
            }
        }

        Point offset() {
            return Point.ORIGIN.step(direction, length);
        }

        Segment stretched(Point by) {
            return new Segment(direction, length + by.along(direction), pinned);
        }
    }

    private final List<Segment> segments = new ArrayList<>();
    private Point start = Point.ORIGIN;

    /** The route along some points. Between two that are not in line it turns a corner, and straight legs are joined. */
    public static ManhattanRouter through(List<Point> points) {
        ManhattanRouter router = new ManhattanRouter();
        router.start = points.get(0);
        for (int i = 1; i < points.size(); i++) {
            Point step = points.get(i).minus(points.get(i - 1));
            router.extend(new Segment(Direction.EAST, step.x(), false));
            router.extend(new Segment(Direction.SOUTH, step.y(), false));
        }
        return router;
    }

    private void extend(Segment next) {
        int last = segments.size() - 1;
        if (next.length < Point.TINY) {
            return;
        }
        if (last < 0 || segments.get(last).direction.isHorizontal() != next.direction.isHorizontal()) {
            segments.add(next);
        } else {
            extend(segments.remove(last).stretched(next.offset()));
        }
    }

    /** Replaces the route by one that leaves a point, and arrives at another, heading the given ways. */
    public void route(Point from, Direction leaving, Point to, Direction arriving) {
        setSegments(from, connect(to.minus(from), leaving, arriving));
    }

    private static List<Segment> connect(Point offset, Direction leaving, Direction arriving) {
        double ahead = offset.along(leaving);
        double aside = offset.along(leaving.right());
        boolean inFront = ahead > Point.TINY;
        boolean inLine = Math.abs(aside) < Point.TINY;
        double first = inFront ? ahead / 2 : STUB;
        if (arriving == leaving) {
            if (inFront) {
                return inLine ? legs(leaving, ahead) : legs(leaving, first, aside, first);
            }
            double across = Math.abs(aside) >= 2 * STUB ? aside / 2 : aside + Math.copySign(2 * STUB, aside);
            return legs(leaving, STUB, across, Math.min(ahead, 0) - 2 * STUB, aside - across, STUB);
        }
        if (arriving == leaving.opposite()) {
            double reach = Math.max(ahead, 0) + STUB;
            double turn = inFront ? first : 2 * STUB;
            return inLine
                    ? legs(leaving, turn, 2 * STUB, ahead + STUB - turn, -2 * STUB, -STUB)
                    : legs(leaving, reach, aside, ahead - reach);
        }
        boolean onTheWay = offset.along(arriving) > Point.TINY;
        double across = onTheWay ? aside / 2 : aside - (arriving == leaving.right() ? STUB : -STUB);
        return inFront && onTheWay
                ? legs(leaving, ahead, aside)
                : legs(leaving, first, across, ahead - first, aside - across);
    }

    /** Signed lengths, by turns ahead and to the right. */
    private static List<Segment> legs(Direction ahead, double... lengths) {
        List<Segment> legs = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            legs.add(new Segment(i % 2 == 0 ? ahead : ahead.right(), lengths[i], false));
        }
        return legs;
    }

    /** Replaces the route by one that was saved. */
    public void setSegments(Point from, List<Segment> saved) {
        List<Segment> copy = List.copyOf(saved);
        start = from;
        segments.clear();
        segments.addAll(copy);
    }

    /** Appends a segment of no length. */
    public void addSegment(Direction direction) {
        segments.add(new Segment(direction, 0, false));
    }

    /** Where the route begins. */
    public Point start() {
        return start;
    }

    /** The number of legs. */
    public int segmentCount() {
        return segments.size();
    }

    /** A leg, counted from the start. */
    public Segment segment(int index) {
        return segments.get(index);
    }

    /** Pins a leg, or frees it. */
    public void setPinned(int index, boolean pinned) {
        segments.set(index, new Segment(segment(index).direction, segment(index).length, pinned));
    }

    /** The start, and the end of each segment. */
    public List<Point> shape() {
        List<Point> points = new ArrayList<>(List.of(start));
        segments.forEach(segment -> points.add(points.get(points.size() - 1).plus(segment.offset())));
        return points;
    }

    /** The box around the segments from one to another, both included. */
    public Box region(int first, int last) {
        Objects.checkFromToIndex(first, last + 1, segments.size());
        return Box.around(shape().subList(first, last + 2));
    }

    /** Makes two halves of a segment, with one of no length across between them. */
    public void splitSegment(int index) {
        Segment whole = segment(index);
        Segment half = new Segment(whole.direction, whole.length / 2, whole.pinned);
        segments.set(index, half);
        segments.addAll(index + 1, List.of(new Segment(whole.direction.right(), 0, false), half));
    }

    /** Takes a step out of the route: a segment and the next go, and their neighbours make up for them. */
    public void deleteSegment(int index) {
        if (index < 1 || index > segments.size() - 3) {
            throw new IllegalArgumentException("the first, last and next to last segments cannot be deleted");
        }
        if (segment(index - 1).direction != segment(index + 1).direction) {
            throw new IllegalArgumentException("the segments before and after it go different ways");
        }
        stretch(index + 2, segment(index).offset());
        join(index);
    }

    /** Drops a segment, and makes one of those before and after it. */
    private void join(int index) {
        stretch(index - 1, segment(index + 1).offset());
        segments.subList(index, index + 2).clear();
    }

    private void stretch(int index, Point by) {
        segments.set(index, segment(index).stretched(by));
    }

    /**
     * Moves an inner segment sideways; the offset along it is ignored. Where that would turn the first or last segment
     * round, half of it stays behind. Where it comes in line with a free segment, the two become one.
     *
     * @return the index that the moved segment has afterwards
     */
    public int translateSegment(int index, double dx, double dy) {
        if (index < 1 || index > segments.size() - 2) {
            throw new IllegalArgumentException("the first and last segments cannot be moved");
        }
        Point by = segment(index).direction.isHorizontal() ? new Point(0, dy) : new Point(dx, 0);
        Point back = by.times(-1);
        int moved = index;
        if (moved == 1 && vanishes(segment(0), by)) {
            splitSegment(moved);
            moved += 2;
        }
        if (moved == segments.size() - 2 && vanishes(segment(moved + 1), back)) {
            splitSegment(moved);
        }
        stretch(moved - 1, by);
        stretch(moved + 1, back);
        if (linesUp(moved, moved + 2)) {
            join(moved + 1);
        }
        if (linesUp(moved, moved - 2)) {
            setPinned(moved - 2, segment(moved).pinned);
            join(moved - 1);
            moved -= 2;
        }
        return moved;
    }

    private static boolean vanishes(Segment segment, Point by) {
        return by.along(segment.direction) < 0 && segment.length + by.along(segment.direction) < Point.TINY;
    }

    private boolean linesUp(int moved, int other) {
        return other >= 0
                && other < segments.size()
                && segment((moved + other) / 2).length < Point.TINY
                && segment(other).direction == segment(moved).direction
                && !segment(other).pinned;
    }

    /** Moves the end, and routes anew from the last pinned segment. */
    public void translateEnd(double dx, double dy) {
        if (segments.isEmpty()) {
            throw new IllegalStateException("there is no route yet");
        }
        int from = segments.size() - 1;
        while (from > 0 && !segment(from).pinned) {
            from--;
        }
        Segment kept = segment(from);
        Direction arriving = segment(segments.size() - 1).direction;
        List<Point> points = shape();
        Point offset = points.get(segments.size()).plus(new Point(dx, dy)).minus(points.get(from));
        List<Segment> rest = connect(offset, kept.direction, arriving);
        List<Segment> turned = connect(offset, kept.direction.opposite(), arriving);
        segments.subList(from, segments.size()).clear();
        segments.addAll(from > 0 && turned.size() < rest.size() ? turned : rest);
        setPinned(from, kept.pinned);
    }

    /** Moves the start, and routes anew up to the first pinned segment. */
    public void translateStart(double dx, double dy) {
        reverse();
        translateEnd(dx, dy);
        reverse();
    }

    private void reverse() {
        start = shape().get(segments.size());
        Collections.reverse(segments);
        segments.replaceAll(each -> new Segment(each.direction.opposite(), each.length, each.pinned));
    }

    @Override
    public String toString() {
        return segments.stream()
                .map(each -> ", " + each.direction + " " + each.length + (each.pinned ? " pinned" : ""))
                .collect(Collectors.joining("", "from " + start.x() + " " + start.y(), ""));
    }
}
