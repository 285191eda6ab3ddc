package dev.rewind.report.internal.geometry;

import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import org.jspecify.annotations.Nullable;

/**
 * Where a wire ends.
 *
 * @param facing the way in which the wire must leave; null if any will do
 */
public record Socket(Point point, @Nullable Direction facing) {
    /** The way to leave when heading for another point. */
    Direction towards(Point other) {
        return facing != null ? facing : Direction.of(other.minus(point));
    }
}
