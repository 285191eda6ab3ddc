package dev.rewind.report.internal.geometry;

import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places to try for something that may be in the way. */
public final class Nudges {
    private static final int WAYS = 16;

    private Nudges() {}
    /** A box, and then the box ever further from there in sixteen directions. */
    public static Stream<Box> of(Box box, double step, int steps) {
        return IntStream.range(WAYS - 1, WAYS * (steps + 1))
                .mapToObj(i -> box.moved(Point.polar(step * Math.floorDiv(i, WAYS), 2 * Math.PI * i / WAYS)));
    }
}
