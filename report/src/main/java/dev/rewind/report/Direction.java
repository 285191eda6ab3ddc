package dev.rewind.report;

/** The four ways, clockwise. */
public enum Direction {
    EAST(1, 0),
    SOUTH(0, 1),
    WEST(-1, 0),
    NORTH(0, -1);

    public final int dx;
    public final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** The way that an offset mostly goes. */
    public static Direction of(Point offset) {
        if (Math.abs(offset.x()) >= Math.abs(offset.y())) {
            return offset.x() >= 0 ? EAST : WEST;
        }
        return offset.y() > 0 ? SOUTH : NORTH;
    }

    /** A quarter turn clockwise. */
    public Direction right() {
        return switch (this) {
            case EAST -> SOUTH;
            case SOUTH -> WEST;
            case WEST -> NORTH;
            case NORTH -> EAST;
        };
    }

    /** A half turn. */
    public Direction opposite() {
        return right().right();
    }

    /** Whether this is east or west. */
    public boolean isHorizontal() {
        return dy == 0;
    }
}
