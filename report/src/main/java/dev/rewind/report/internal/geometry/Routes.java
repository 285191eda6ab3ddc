package dev.rewind.report.internal.geometry;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.ManhattanRouter;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.List;

/** Finds the course of a wire, as the points at which it starts, turns and ends. */
public final class Routes {
    /** How far beyond its ends a wire looks for a way round. */
    private static final double[] REACHES = {90, 300};

    private static final double[] SHIFTS = {0, 8, -8, 16, -16, 24, -24};

    private Routes() {}

    /** The plain route if it is clear, or is once its middle is shifted; else the cheapest way round. */
    public static List<Point> find(Socket from, Socket to, Terrain terrain, Object net) {
        List<Point> best = plain(from, to).shape();
        for (double reach : REACHES) {
            Box window = Box.between(from.point(), to.point()).grown(reach);
            Terrain near = terrain.within(window, net);
            for (double shift : SHIFTS) {
                ManhattanRouter router = plain(from, to);
                if (router.segmentCount() == 3) {
                    router.translateSegment(1, shift, shift);
                }
                if (router.segmentCount() <= 3 && near.toll(router.shape()) < Terrain.TINY) {
                    return router.shape();
                }
            }
            best = Detour.find(from, to, near, window).orElse(best);
            // A wider way round would cost more in length than it could save.
            if (near.toll(best) < 2 * REACHES[1]) {
                break;
            }
        }
        return best;
    }

    private static ManhattanRouter plain(Socket from, Socket to) {
        ManhattanRouter router = new ManhattanRouter();
        router.route(
                from.point(), leaving(from, to), to.point(), leaving(to, from).opposite());
        return router;
    }

    /** An end that is free turns so as to need one corner at most. */
    private static Direction leaving(Socket end, Socket other) {
        Direction facing = other.facing();
        if (end.facing() == null && facing != null) {
            double aside = other.point().minus(end.point()).along(facing.right());
            if (Math.abs(aside) > Terrain.TINY) {
                return aside > 0 ? facing.right() : facing.right().opposite();
            }
        }
        return end.towards(other.point());
    }

    /** The route over saved bends. The legs between them stay put, and the outer ones give way to reach the sockets. */
    public static List<Point> over(Socket from, List<Point> bends, Socket to) {
        if (bends.isEmpty()) {
            return plain(from, to).shape();
        }
        List<Point> points = new ArrayList<>(bends);
        Point first = inLineWith(bends.get(0), from);
        Point last = inLineWith(bends.get(bends.size() - 1), to);
        points.add(0, first);
        points.add(last);
        ManhattanRouter router = ManhattanRouter.through(points);
        if (router.segmentCount() < 2) {
            return plain(from, to).shape();
        }
        for (int i = 1; i < router.segmentCount() - 1; i++) {
            router.setPinned(i, true);
        }
        router.translateStart(from.point().x() - first.x(), from.point().y() - first.y());
        router.translateEnd(to.point().x() - last.x(), to.point().y() - last.y());
        return router.shape();
    }

    /** The socket's point, moved sideways until a straight leg joins it to the bend. */
    private static Point inLineWith(Point bend, Socket socket) {
        return socket.towards(bend).isHorizontal()
                ? new Point(socket.point().x(), bend.y())
                : new Point(bend.x(), socket.point().y());
    }
}
