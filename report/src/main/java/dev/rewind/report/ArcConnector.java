package dev.rewind.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A circular arc from the outline of one box to that of another, which keeps its exit angle as they move. A positive
 * angle bulges to the right of travel.
 */
public final class ArcConnector {
    /** Boxes whose centres are nearer than this are joined by a loop. */
    private static final double CLOSE = 5;

    private static final double DEFAULT_ANGLE = Math.PI / 4;
    private static final double LEAST_LOOP_ANGLE = 0.6 * Math.PI;
    private static final double DEFAULT_LOOP_ANGLE = 0.75 * Math.PI;
    /** The radius grows without bound as the angle nears PI. */
    private static final double GREATEST_ANGLE = 0.95 * Math.PI;

    private static final double STRAIGHT = 1e-3;
    private static final int TRIALS = 720;

    private Box tail;
    private Box head;
    private double angle = DEFAULT_ANGLE;
    private double gamma;
    private boolean selfLoop;

    /** An arc from one box to another. */
    public ArcConnector(Box tail, Box head) {
        this.tail = tail;
        this.head = head;
    }

    /** Follows the boxes to where they now are. */
    public void route(Box newTail, Box newHead) {
        tail = newTail;
        head = newHead;
    }

    /** Moves both ends alike. */
    public void translate(double dx, double dy) {
        route(tail.moved(new Point(dx, dy)), head.moved(new Point(dx, dy)));
    }

    /** The angle between the line of the centres and the way in which the arc leaves, from -PI to PI. */
    public double angle() {
        return angle;
    }

    /** Sets {@link #angle}. */
    public void setAngle(double radians) {
        angle = Math.IEEEremainder(radians, 2 * Math.PI);
    }

    /** What stands in for the line of the centres in a loop, which sticks out at a right angle to it. */
    public double gamma() {
        return gamma;
    }

    /** Sets {@link #gamma}. */
    public void setGamma(double radians) {
        gamma = radians;
    }

    /** Whether both ends are at one state. */
    public boolean isSelfLoop() {
        return selfLoop;
    }

    /** A change brings back an angle that suits the new form, on the same side. */
    public void setSelfLoop(boolean loop) {
        if (loop != selfLoop) {
            selfLoop = loop;
            angle = Math.copySign(loop ? DEFAULT_LOOP_ANGLE : DEFAULT_ANGLE, angle);
            gamma = 0;
        }
    }

    private boolean loops() {
        return selfLoop || tail.centre().distance(head.centre()) < CLOSE;
    }

    /** Half of the angle that the arc sweeps. A loop at a small angle would lie inside its box. */
    public double halfSweep() {
        double size = loops() && Math.abs(angle) < LEAST_LOOP_ANGLE ? DEFAULT_LOOP_ANGLE : Math.abs(angle);
        return Math.copySign(Math.min(size, GREATEST_ANGLE), angle);
    }

    private double heading() {
        return loops() ? gamma : head.centre().minus(tail.centre()).angle();
    }

    /** Where the arc leaves its tail. */
    public Point start() {
        return tail.edge(heading() + halfSweep());
    }

    /** Where the arc reaches its head. */
    public Point end() {
        return head.edge(heading() - halfSweep() - Math.PI);
    }

    /** Whether the arc is a line. */
    public boolean isStraight() {
        return Math.abs(halfSweep()) < STRAIGHT;
    }

    /** The radius, unless the arc is straight. */
    public double radius() {
        return start().distance(end()) / (2 * Math.abs(Math.sin(halfSweep())));
    }

    /** The way in which the arc runs at a fraction of its length. */
    public double tangent(double fraction) {
        return end().minus(start()).angle() + halfSweep() * (1 - 2 * fraction);
    }

    /** The point at a fraction of the arc's length. */
    public Point at(double fraction) {
        double share = isStraight() ? fraction : Math.sin(halfSweep() * fraction) / Math.sin(halfSweep());
        return start().plus(Point.polar(start().distance(end()) * share, tangent(fraction / 2)));
    }

    /** The point halfway along. */
    public Point midpoint() {
        return at(0.5);
    }

    /** The midpoint, wherever it moves. */
    public Supplier<Point> midpointSite() {
        return this::midpoint;
    }

    /** Points close together along the arc. */
    public List<Point> outline() {
        return IntStream.rangeClosed(0, 48).mapToObj(i -> at(i / 48.0)).toList();
    }

    /** Where a label of a size goes: outside the midpoint, with a gap to the tangent there. */
    public Box labelBox(double width, double height, double gap) {
        double outward = tangent(0.5) + Math.copySign(Math.PI / 2, halfSweep());
        Point normal = Point.polar(1, outward);
        // The label leans on the midpoint with a side, or with a corner where the arc is oblique.
        Point lean = new Point(limited(3 * normal.x()) * width / 2, limited(3 * normal.y()) * height / 2);
        return Box.centred(midpoint().plus(normal.times(gap)).plus(lean), width, height);
    }

    private static double limited(double value) {
        return Math.max(-1, Math.min(1, value));
    }

    /** Bends the arc, and turns a loop, so that its midpoint comes as near as it can to where it is dragged. */
    public void translateMidpoint(double dx, double dy) {
        Point wanted = midpoint().plus(new Point(dx, dy));
        double side = Math.copySign(1, angle);
        double least = loops() ? LEAST_LOOP_ANGLE : -GREATEST_ANGLE;
        if (loops()) {
            gamma += wanted.minus(tail.centre()).angle()
                    - midpoint().minus(tail.centre()).angle();
        }
        double best = halfSweep();
        double nearest = midpoint().distance(wanted);
        for (int i = 0; i <= TRIALS; i++) {
            angle = side * (least + (GREATEST_ANGLE - least) * i / TRIALS);
            if (midpoint().distance(wanted) < nearest) {
                nearest = midpoint().distance(wanted);
                best = angle;
            }
        }
        angle = best;
    }
}
