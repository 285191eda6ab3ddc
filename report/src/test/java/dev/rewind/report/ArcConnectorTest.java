package dev.rewind.report;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ArcConnectorTest {
    private static final Box HOME = Box.centred(Point.ORIGIN, 40, 24);

    private static ArcConnector eastward() {
        return new ArcConnector(HOME, HOME.moved(new Point(200, 0)));
    }

    private static void assertSameWay(double angle, double expected) {
        assertThat(Math.IEEEremainder(angle - expected, 2 * PI)).isCloseTo(0, within(1e-6));
    }

    private static void assertOnOutline(Point point, Box box) {
        Point offset = point.minus(box.centre());
        assertThat(Math.max(2 * Math.abs(offset.x()) / box.width(), 2 * Math.abs(offset.y()) / box.height()))
                .isCloseTo(1, within(1e-9));
    }

    @Property(tries = 200, seed = "1")
    void anArcIsPartOfTheCircleThatItsExitAngleGives(
            @ForAll @DoubleRange(min = -3.1, max = 3.1) double heading,
            @ForAll @DoubleRange(min = 0.05, max = 2.5) double size,
            @ForAll boolean clockwise) {
        double angle = clockwise ? -size : size;
        Box head = HOME.moved(Point.polar(150, heading));
        ArcConnector arc = new ArcConnector(HOME, head);
        arc.setAngle(angle);
        assertOnOutline(arc.start(), HOME);
        assertOnOutline(arc.end(), head);
        assertSameWay(arc.start().angle(), heading + angle);
        assertSameWay(arc.end().minus(head.centre()).angle(), heading - angle - PI);

        Point chord = arc.end().minus(arc.start());
        Point toTheRight = new Point(-chord.y(), chord.x()).times(0.5);
        Point halfway = arc.start().plus(chord.times(0.5));
        Point centre = halfway.minus(toTheRight.times(1 / Math.tan(angle)));
        assertThat(arc.outline())
                .allSatisfy(point -> assertThat(point.distance(centre)).isCloseTo(arc.radius(), within(1e-6)));
        assertThat(arc.at(1).distance(arc.end())).isLessThan(1e-6);
        assertThat(arc.midpoint().distance(halfway.plus(toTheRight.times(Math.tan(angle / 2)))))
                .isLessThan(1e-6);
    }

    @Test
    void theAngleStartsAt45DegreesAndIsKeptWithinHalfATurn() {
        ArcConnector arc = eastward();
        assertThat(arc.angle()).isEqualTo(PI / 4);
        assertThat(arc.midpoint().y()).isGreaterThan(HOME.bottom());
        arc.setAngle(1.5 * PI);
        assertThat(arc.angle()).isCloseTo(-PI / 2, within(1e-9));
        arc.setAngle(0);
        assertThat(arc.isStraight()).isTrue();
        assertThat(arc.midpoint().distance(new Point(100, 0))).isLessThan(1e-9);
    }

    @Property(tries = 100, seed = "1")
    void aLoopSticksOutAtARightAngleToGamma(
            @ForAll @DoubleRange(min = -3.1, max = 3.1) double gamma, @ForAll boolean clockwise) {
        ArcConnector arc = new ArcConnector(HOME, HOME);
        arc.setSelfLoop(true);
        arc.setAngle(clockwise ? -2.4 : 2.4);
        arc.setGamma(gamma);
        Point out = Point.polar(1, gamma + (clockwise ? -PI : PI) / 2);
        Point middle = arc.midpoint();
        assertThat(middle.x() * out.x() + middle.y() * out.y()).isGreaterThan(0.8 * middle.distance(Point.ORIGIN));
        assertThat(HOME.overlaps(Box.centred(middle, 1, 1))).isFalse();
    }

    @Test
    void gammaMattersOnlyToALoopAndAChangeOfFormResetsIt() {
        ArcConnector arc = eastward();
        Point middle = arc.midpoint();
        arc.setGamma(1);
        assertThat(arc.midpoint()).isEqualTo(middle);
        arc.setSelfLoop(true);
        assertThat(arc.gamma()).isZero();
        assertThat(arc.angle()).isGreaterThanOrEqualTo(0.6 * PI);
    }

    @Test
    void theMidpointSiteFollowsATranslation() {
        ArcConnector arc = eastward();
        Supplier<Point> site = arc.midpointSite();
        Point before = site.get();
        arc.translate(7, -3);
        assertThat(site.get().distance(before.plus(new Point(7, -3)))).isLessThan(1e-9);
    }

    @Property(tries = 20, seed = "1")
    void aDraggedMidpointComesCloseToWhereItIsDragged(@ForAll @DoubleRange(min = -120, max = 60) double dy) {
        ArcConnector arc = eastward();
        Point wanted = arc.midpoint().plus(new Point(0, dy));
        arc.translateMidpoint(0, dy);
        assertThat(arc.midpoint().distance(wanted)).isLessThan(1);
    }

    @Test
    void aLoopThatIsDraggedOverItsBoxTurnsAndStaysALoop() {
        ArcConnector arc = new ArcConnector(HOME, HOME);
        arc.setSelfLoop(true);
        arc.translateMidpoint(0, -arc.midpoint().y() - 13);
        assertThat(arc.midpoint().y()).isLessThan(HOME.top());
        assertThat(Math.abs(arc.angle())).isGreaterThanOrEqualTo(0.6 * PI);
    }

    @Property(tries = 100, seed = "1")
    void theLabelLiesBesideTheMidpointAndOffTheArc(@ForAll @DoubleRange(min = -3.1, max = 3.1) double heading) {
        ArcConnector arc = new ArcConnector(HOME, HOME.moved(Point.polar(200, heading)));
        Box label = arc.labelBox(50, 12, 4);
        assertThat(label.grown(5).overlaps(Box.between(arc.midpoint(), arc.midpoint())))
                .isTrue();
        assertThat(arc.outline()).noneMatch(point -> label.overlaps(Box.between(point, point)));
    }
}
