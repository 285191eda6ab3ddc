package dev.rewind.report;

/** A place, or an offset. */
public record Point(double x, double y) {
    /** No offset. */
    public static final Point ORIGIN = new Point(0, 0);

    /** Lengths below this are rounding errors. */
    public static final double TINY = 1e-6;

    /** Makes -0.0 equal to 0.0. */
    public Point {
        x += 0.0;
        y += 0.0;
    }

    /** The offset of a length at an angle, which turns clockwise from the east. */
    public static Point polar(double length, double angle) {
        return new Point(length * Math.cos(angle), length * Math.sin(angle));
    }

    /** This place moved by an offset. */
    public Point plus(Point offset) {
        return new Point(x + offset.x, y + offset.y);
    }

    /** The offset from another place to this. */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** This offset scaled. */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** This place moved in a direction. */
    public Point step(Direction direction, double length) {
        return new Point(x + direction.dx * length, y + direction.dy * length);
    }

    /** How far this offset goes in a direction. */
    public double along(Direction direction) {
        return x * direction.dx + y * direction.dy;
    }

    /** The straight distance to another place. */
    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The angle of this offset, clockwise from the east. */
    public double angle() {
        return Math.atan2(y, x);
    }
}
