package dev.rewind.report.internal.geometry;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a wire should keep off: boxes, and the wires of other nets. A net is any object that tells wires apart. */
public final class Terrain {
    /** Lengths below this are rounding errors. */
    static final double TINY = 1e-6;

    /** Parallel wires nearer than this read as one. */
    private static final double WIRE_GAP = 4;

    private static final double SHARED_TRACK_WEIGHT = 12;
    private static final double CROSSING = 12;
    private static final double FAR = 1e10;

    /** A box that costs its weight for each unit of wire inside it, unless the wire is of its own net. */
    record Obstacle(Box box, double weight, @Nullable Object net, boolean isWire) {}

    private final List<Obstacle> obstacles;

    public Terrain() {
        this(new ArrayList<>());
    }

    private Terrain(List<Obstacle> obstacles) {
        this.obstacles = obstacles;
    }

    public void block(Box box, double weight, @Nullable Object net) {
        obstacles.add(new Obstacle(box, weight, net, false));
    }

    public void lay(List<Point> wire, Object net) {
        for (int i = 1; i < wire.size(); i++) {
            obstacles.add(new Obstacle(Box.between(wire.get(i - 1), wire.get(i)), SHARED_TRACK_WEIGHT, net, true));
        }
    }

    /** Whether nothing at all lies in a box. */
    public boolean isFree(Box box) {
        return obstacles.stream().noneMatch(each -> each.box.overlaps(box));
    }

    /** The part that matters to a net within a window. */
    Terrain within(Box window, Object net) {
        return new Terrain(obstacles.stream()
                .filter(each -> each.box.overlaps(window) && !net.equals(each.net))
                .toList());
    }

    /** The part that matters on the whole line through a point. */
    Terrain along(Point point, Direction heading) {
        Box line = Box.between(point.step(heading, -FAR), point.step(heading, FAR));
        return new Terrain(obstacles.stream()
                .filter(each -> each.box.overlaps(line.grown(WIRE_GAP)))
                .toList());
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    /** What it costs, beyond its length, to lay a straight piece; crossing a wire counts only if asked. */
    double toll(Point from, Point to, boolean crossings) {
        Box piece = Box.between(from, to);
        boolean horizontal = piece.width() > piece.height();
        double toll = 0;
        for (Obstacle obstacle : obstacles) {
            Box box = obstacle.box;
            double low = horizontal ? box.left() : box.top();
            double high = horizontal ? box.right() : box.bottom();
            double start = horizontal ? piece.left() : piece.top();
            double end = horizontal ? piece.right() : piece.bottom();
            double aside = horizontal
                    ? Math.max(box.top() - piece.top(), piece.top() - box.bottom())
                    : Math.max(box.left() - piece.left(), piece.left() - box.right());
            if (obstacle.isWire && high - low < TINY) {
                toll += crossings && aside <= 0 && start < low && low <= end ? CROSSING : 0;
            } else if (aside < (obstacle.isWire ? WIRE_GAP : 0) - TINY) {
                double margin = obstacle.isWire ? WIRE_GAP / 2 : 0;
                toll += obstacle.weight * Math.max(0, Math.min(high + margin, end) - Math.max(low - margin, start));
            }
        }
        return toll;
    }

    /** What a whole wire costs, beyond its length and crossings. */
    double toll(List<Point> wire) {
        double toll = 0;
        for (int i = 1; i < wire.size(); i++) {
            toll += toll(wire.get(i - 1), wire.get(i), false);
        }
        return toll;
    }
}
