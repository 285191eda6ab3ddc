package dev.rewind.report;

import static dev.rewind.report.Direction.EAST;
import static dev.rewind.report.Direction.NORTH;
import static dev.rewind.report.Direction.SOUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rewind.report.ManhattanRouter.Segment;
import dev.rewind.report.internal.geometry.Routes;
import dev.rewind.report.internal.geometry.Socket;
import dev.rewind.report.internal.geometry.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ManhattanRouterTest {
    record Trip(Point from, Direction leaving, Point to, Direction arriving) {
        ManhattanRouter router() {
            ManhattanRouter router = new ManhattanRouter();
            router.route(from, leaving, to, arriving);
            return router;
        }
    }

    /** On a coarse grid, so that ends are often in line, or a stub apart. */
    @Provide
    Arbitrary<Point> points() {
        Arbitrary<Integer> steps = Arbitraries.integers().between(-9, 9);
        return Combinators.combine(steps, steps)
                .as((x, y) -> new Point(5 * x, 5 * y))
                .withoutEdgeCases();
    }

    @Provide
    Arbitrary<Trip> trips() {
        Arbitrary<Direction> ways = Arbitraries.of(Direction.class);
        return Combinators.combine(points(), ways, points(), ways).as(Trip::new).withoutEdgeCases();
    }

    /** The ends are right, every joint is a right angle, and the route leaves and arrives as asked. */
    private static void assertMakes(ManhattanRouter router, Trip trip) {
        List<Point> shape = router.shape();
        int last = shape.size() - 1;
        assertThat(shape).as("%s", router).startsWith(trip.from).endsWith(trip.to);
        assertThat(shape.get(1).minus(trip.from).along(trip.leaving))
                .as("%s", router)
                .isPositive();
        assertThat(trip.to.minus(shape.get(last - 1)).along(trip.arriving))
                .as("%s", router)
                .isPositive();
        for (int i = 1; i < last; i++) {
            assertThat(router.segment(i).direction().isHorizontal())
                    .isNotEqualTo(router.segment(i - 1).direction().isHorizontal());
        }
    }

    private static double track(ManhattanRouter router, int index) {
        Point start = router.shape().get(index);
        return router.segment(index).direction().isHorizontal() ? start.y() : start.x();
    }

    private static ManhattanRouter through(double... xy) {
        return ManhattanRouter.through(points(xy));
    }

    private static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    @Property(tries = 2000, seed = "1")
    void aRouteJoinsItsEndsInAtMostFiveSegments(@ForAll("trips") Trip trip) {
        ManhattanRouter router = trip.router();
        assertMakes(router, trip);
        assertThat(router.segmentCount()).isLessThanOrEqualTo(5);
    }

    @Property(tries = 200, seed = "1")
    void aRouteThatNeedNotTurnBackIsAsShortAsTheCityBlockDistance(
            @ForAll @IntRange(min = 1, max = 99) int east, @ForAll @IntRange(min = -99, max = 99) int south) {
        for (Direction arriving : south == 0 ? List.of(EAST) : List.of(EAST, south > 0 ? SOUTH : NORTH)) {
            ManhattanRouter router = new Trip(Point.ORIGIN, EAST, new Point(east, south), arriving).router();
            assertThat(IntStream.range(0, router.segmentCount())
                            .mapToDouble(i -> router.segment(i).length())
                            .sum())
                    .isEqualTo(east + Math.abs(south));
        }
    }

    @Property(tries = 300, seed = "1")
    void splittingKeepsTheLineAndDeletingUndoesIt(@ForAll("trips") Trip trip, @ForAll @IntRange(max = 4) int pick) {
        ManhattanRouter router = trip.router();
        List<Point> before = router.shape();
        int index = pick % router.segmentCount();
        Point middle = before.get(index).plus(before.get(index + 1)).times(0.5);
        router.splitSegment(index);
        assertThat(router.shape()).hasSize(before.size() + 2).containsSubsequence(before);
        assertThat(router.shape().subList(index + 1, index + 3)).containsExactly(middle, middle);
        if (index + 2 < router.segmentCount() - 1) {
            router.deleteSegment(index + 1);
            assertThat(router.shape()).isEqualTo(before);
        }
    }

    @Property(tries = 1500, seed = "1")
    void aTranslatedSegmentMovesSidewaysAndTheEndsStay(
            @ForAll("trips") Trip trip, @ForAll @IntRange(max = 5) int pick, @ForAll("points") Point by) {
        ManhattanRouter router = trip.router();
        Assume.that(router.segmentCount() >= 3);
        int index = 1 + pick % (router.segmentCount() - 2);
        double wanted =
                track(router, index) + (router.segment(index).direction().isHorizontal() ? by.y() : by.x());
        int moved = router.translateSegment(index, by.x(), by.y());
        assertThat(track(router, moved)).isEqualTo(wanted);
        assertMakes(router, trip);
    }

    @Property(tries = 1500, seed = "1")
    void movingTheEndsNeverMovesAPinnedSegmentSideways(
            @ForAll("trips") Trip trip,
            @ForAll @IntRange(max = 5) int pick,
            @ForAll("points") Point startBy,
            @ForAll("points") Point endBy) {
        ManhattanRouter router = trip.router();
        Assume.that(router.segmentCount() >= 3);
        int index = 1 + pick % (router.segmentCount() - 2);
        double before = track(router, index);
        router.setPinned(index, true);
        router.translateStart(startBy.x(), startBy.y());
        router.translateEnd(endBy.x(), endBy.y());
        assertMakes(router, new Trip(trip.from.plus(startBy), trip.leaving, trip.to.plus(endBy), trip.arriving));
        assertThat(IntStream.range(0, router.segmentCount())
                        .filter(i -> router.segment(i).pinned())
                        .mapToObj(i -> track(router, i)))
                .containsExactly(before);
    }

    @Property(tries = 200, seed = "1")
    void withNothingPinnedMovingTheEndIsRoutingAnew(@ForAll("trips") Trip trip, @ForAll("points") Point by) {
        ManhattanRouter router = trip.router();
        router.translateEnd(by.x(), by.y());
        assertThat(router.shape())
                .isEqualTo(new Trip(trip.from, trip.leaving, trip.to.plus(by), trip.arriving)
                        .router()
                        .shape());
    }

    @Test
    void deletingTakesAStepOutOfAStaircase() {
        ManhattanRouter router = through(0, 0, 10, 0, 10, 10, 30, 10, 30, 40, 60, 40);
        router.deleteSegment(1);
        assertThat(router.shape()).isEqualTo(points(0, 0, 30, 0, 30, 40, 60, 40));
    }

    @Test
    void theOuterSegmentsAndTheBaseOfAUTurnCannotGo() {
        ManhattanRouter router = through(0, 0, 30, 0, 30, 10, 10, 10, 10, 40, 60, 40);
        for (int index : new int[] {0, 1, 3, 4}) {
            assertThatIllegalArgumentException().isThrownBy(() -> router.deleteSegment(index));
        }
        for (int index : new int[] {0, 4}) {
            assertThatIllegalArgumentException().isThrownBy(() -> router.translateSegment(index, 1, 1));
        }
        assertThat(router.shape()).isEqualTo(points(0, 0, 30, 0, 30, 10, 10, 10, 10, 40, 60, 40));
    }

    @Test
    void aSegmentThatLinesUpWithAFreeOneJoinsItButNotAPinnedOne() {
        ManhattanRouter free = through(0, 0, 10, 0, 10, 10, 30, 10, 30, 40, 60, 40);
        assertThat(free.translateSegment(3, -20, 99)).isEqualTo(1);
        assertThat(free.shape()).isEqualTo(points(0, 0, 10, 0, 10, 40, 60, 40));

        ManhattanRouter pinned = through(0, 0, 10, 0, 10, 10, 30, 10, 30, 40, 60, 40);
        pinned.setPinned(1, true);
        assertThat(pinned.translateSegment(3, -20, 0)).isEqualTo(3);
        assertThat(pinned.segmentCount()).isEqualTo(5);
    }

    @Test
    void aSavedRouteIsRestoredAndHasRegions() {
        ManhattanRouter router = new ManhattanRouter();
        router.setSegments(new Point(1, 2), List.of(new Segment(EAST, 10, false), new Segment(NORTH, 5, true)));
        router.addSegment(EAST);
        assertThat(router.shape()).isEqualTo(points(1, 2, 11, 2, 11, -3, 11, -3));
        assertThat(router.region(0, 1)).isEqualTo(new Box(1, -3, 11, 2));
        assertThat(router.region(1, 1)).isEqualTo(new Box(11, -3, 11, 2));
        assertThat(router).hasToString("from 1.0 2.0, EAST 10.0, NORTH 5.0 pinned, EAST 0.0");
    }

    @Property(tries = 100, seed = "1")
    void aWireGoesRoundABoxInItsWay(@ForAll("points") Point centre, @ForAll("points") Point end) {
        Box box = Box.centred(centre, 60, 80);
        Terrain terrain = new Terrain();
        terrain.block(box, 200, null);
        Socket to = new Socket(new Point(150, 0).plus(end), Direction.WEST);
        List<Point> wire = Routes.find(new Socket(new Point(-100, 0), EAST), to, terrain, "net");
        assertMakes(ManhattanRouter.through(wire), new Trip(new Point(-100, 0), EAST, to.point(), EAST));
        for (int i = 1; i < wire.size(); i++) {
            assertThat(Box.between(wire.get(i - 1), wire.get(i)).overlaps(box)).isFalse();
        }
    }
}
