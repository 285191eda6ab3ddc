package dev.rewind.report.internal.geometry;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.ManhattanRouter;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An A* search along the lines that pass close by obstacles. Nothing is forbidden, only dear, so there is a way. */
final class Detour {
    private static final double CLEARANCE = 6;
    private static final double BEND = 25;
    /** The work grows with the cube of this. */
    private static final int MOST_OBSTACLES = 400;

    private record Place(int column, int row, Direction heading) {}

    private record Step(
            Place place,
            double cost,
            double estimate,
            @Nullable Step previous) {}

    private final Socket from;
    private final Socket to;
    private final Terrain terrain;
    private final double[] xs;
    private final double[] ys;
    /** What lies on each line, found when the search first gets there. */
    private final Map<Integer, Terrain> rows = new HashMap<>();

    private final Map<Integer, Terrain> columns = new HashMap<>();

    private Detour(Socket from, Socket to, Terrain terrain, Box window) {
        this.from = from;
        this.to = to;
        this.terrain = terrain;
        xs = lines(Direction.EAST, window);
        ys = lines(Direction.SOUTH, window);
    }

    /** The cheapest route within a window; none if the window is too crowded to search. */
    static Optional<List<Point>> find(Socket from, Socket to, Terrain terrain, Box window) {
        return terrain.obstacles().size() > MOST_OBSTACLES
                ? Optional.empty()
                : new Detour(from, to, terrain, window).search();
    }

    private double[] lines(Direction axis, Box window) {
        double start = from.point().along(axis);
        double end = to.point().along(axis);
        DoubleStream besideObstacles = terrain.obstacles().stream()
                .flatMapToDouble(each -> DoubleStream.of(
                        each.box().middle(axis.opposite()).along(axis) - CLEARANCE,
                        each.box().middle(axis).along(axis) + CLEARANCE));
        DoubleStream besideEnds = DoubleStream.of(start - 10, start + 10, end - 10, end + 10, (start + end) / 2);
        DoubleStream others = DoubleStream.concat(besideObstacles, besideEnds)
                .map(line -> 2 * Math.rint(line / 2) + 0.0)
                .filter(line -> Math.abs(line - start) > 3 && Math.abs(line - end) > 3)
                .filter(line -> line >= window.corner().along(axis)
                        && line <= window.middle(axis).along(axis));
        return DoubleStream.concat(others, DoubleStream.of(start + 0.0, end + 0.0))
                .sorted()
                .distinct()
                .toArray();
    }

    private Optional<List<Point>> search() {
        Queue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
        double[] cheapest = new double[4 * xs.length * ys.length];
        Arrays.fill(cheapest, Double.MAX_VALUE);
        int column = Arrays.binarySearch(xs, from.point().x());
        int row = Arrays.binarySearch(ys, from.point().y());
        for (Direction heading : Direction.values()) {
            if (from.facing() == null || from.facing() == heading) {
                open.add(new Step(new Place(column, row, heading), 0, 0, null));
            }
        }
        for (Step step = open.poll(); step != null; step = open.poll()) {
            Place place = step.place;
            if (step.cost > cheapest[index(place)]) {
                continue;
            }
            if (step.previous != null
                    && point(place).equals(to.point())
                    && (to.facing() == null || to.facing() == place.heading.opposite())) {
                return Optional.of(course(step));
            }
            for (Direction heading : Direction.values()) {
                Step next = advance(step, heading);
                if (next != null && next.cost < cheapest[index(next.place)]) {
                    cheapest[index(next.place)] = next.cost;
                    open.add(next);
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable Step advance(Step step, Direction heading) {
        Place here = step.place;
        Place next = new Place(here.column + heading.dx, here.row + heading.dy, heading);
        boolean turns = heading != here.heading;
        if (heading == here.heading.opposite() || (turns && step.previous == null)) {
            return null;
        }
        if (next.column < 0 || next.column >= xs.length || next.row < 0 || next.row >= ys.length) {
            return null;
        }
        Point a = point(here);
        Point b = point(next);
        Terrain line = (heading.isHorizontal() ? rows : columns)
                .computeIfAbsent(heading.isHorizontal() ? here.row : here.column, key -> terrain.along(a, heading));
        double cost = step.cost + b.minus(a).along(heading) + line.toll(a, b, true) + (turns ? BEND : 0);
        Point left = to.point().minus(b);
        return new Step(next, cost, cost + Math.abs(left.x()) + Math.abs(left.y()), step);
    }

    private int index(Place place) {
        return 4 * (place.row * xs.length + place.column)
                + switch (place.heading) {
                    case EAST -> 0;
                    case SOUTH -> 1;
                    case WEST -> 2;
                    case NORTH -> 3;
                };
    }

    private Point point(Place place) {
        return new Point(xs[place.column], ys[place.row]);
    }

    private List<Point> course(Step last) {
        List<Point> points = new ArrayList<>();
        for (Step step = last; step != null; step = step.previous) {
            points.add(point(step.place));
        }
        Collections.reverse(points);
        return ManhattanRouter.through(points).shape();
    }
}
