package dev.rewind.report;

import java.util.Collection;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {

    /** The box with these opposite corners. */
    public static Box between(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    /** The box of a size around a point. */
    public static Box centred(Point centre, double width, double height) {
        Point half = new Point(width / 2, height / 2);
        return between(centre.minus(half), centre.plus(half));
    }

    /** The least box that holds the points; of none, the origin. */
    public static Box around(Collection<Point> points) {
        return union(points.stream().map(point -> between(point, point)).toList());
    }

    /** The least box that holds the boxes; of none, the origin. */
    public static Box union(Collection<Box> boxes) {
        return boxes.stream().reduce(Box::with).orElse(new Box(0, 0, 0, 0));
    }

    /** The least box that holds both. */
    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** From left to right. */
    public double width() {
        return right - left;
    }

    /** From top to bottom. */
    public double height() {
        return bottom - top;
    }

    /** The top left corner. */
    public Point corner() {
        return new Point(left, top);
    }

    /** The middle. */
    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    /** The middle of a side. */
    public Point middle(Direction side) {
        return centre().step(side, (side.isHorizontal() ? width() : height()) / 2);
    }

    /** Where a ray from the centre leaves. */
    public Point edge(double angle) {
        double reach = Math.min(width() / 2 / Math.abs(Math.cos(angle)), height() / 2 / Math.abs(Math.sin(angle)));
        return centre().plus(Point.polar(Double.isFinite(reach) ? reach : 0, angle));
    }

    /** This box moved by an offset. */
    public Box moved(Point offset) {
        return new Box(left + offset.x(), top + offset.y(), right + offset.x(), bottom + offset.y());
    }

    /** This box with a margin all round. */
    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** Touching is not overlapping. A box without width or height overlaps one that it runs through. */
    public boolean overlaps(Box other) {
        return left < other.right - Point.TINY
                && other.left < right - Point.TINY
                && top < other.bottom - Point.TINY
                && other.top < bottom - Point.TINY;
    }
}
