package dev.rewind.actors.locating;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Arrays;

/** From the records of three Locators that lie within {@code timeWindow}, finds where a signal began that travels at {@code signalPropagationSpeed}. */
public final class Triangulator extends Actor {

    private static final double MOST_TIME_ERROR = 3e-9;
    private static final double ROUNDING = 1e-12;
    private final Input input = input("input", Locator.SIGHTING);
    private final Output output = output("output", Type.arrayOf(Type.DOUBLE));
    private final Parameter speed =
            parameter("signalPropagationSpeed", "344.0", Type.DOUBLE).positive();
    private final Parameter timeWindow = parameter("timeWindow", "0.5", Type.DOUBLE);
    private final double[] xs = new double[3];
    private final double[] ys = new double[3];
    private final double[] times = new double[3];

    @Override
    public void initialize() {
        Arrays.fill(times, Double.NEGATIVE_INFINITY);
        Arrays.fill(xs, Double.NaN);
    }

    @Override
    public void fire() {
        if (!input.hasToken()) {
            return;
        }
        Token sighting = input.take();
        double x = sighting.get("location").get(0).doubleValue();
        double y = sighting.get("location").get(1).doubleValue();
        int slot = 0;
        for (int i = 0; i < 3; i++) {
            if (xs[i] == x && ys[i] == y) {
                slot = i;
                break;
            }
            slot = times[i] < times[slot] ? i : slot;
        }
        xs[slot] = x;
        ys[slot] = y;
        times[slot] = sighting.get("time").doubleValue();
        double oldest = Math.min(times[0], Math.min(times[1], times[2]));
        if (Math.max(times[0], Math.max(times[1], times[2])) - oldest <= timeWindow.doubleValue()) {
            locate(oldest);
        }
    }
    /** With the first observation as the origin of space and time, the source is p + q t, and |p + q t| = -v t. */
    private void locate(double oldest) {
        double v2 = speed.doubleValue() * speed.doubleValue();
        double x1 = xs[1] - xs[0];
        double y1 = ys[1] - ys[0];
        double t1 = times[1] - times[0];
        double x2 = xs[2] - xs[0];
        double y2 = ys[2] - ys[0];
        double t2 = times[2] - times[0];
        double determinant = x1 * y2 - x2 * y1;
        double c1 = (x1 * x1 + y1 * y1 - v2 * t1 * t1) / 2;
        double c2 = (x2 * x2 + y2 * y2 - v2 * t2 * t2) / 2;
        double px = (c1 * y2 - c2 * y1) / determinant;
        double py = (x1 * c2 - x2 * c1) / determinant;
        double qx = v2 * (t1 * y2 - t2 * y1) / determinant;
        double qy = v2 * (x1 * t2 - x2 * t1) / determinant;
        double a = qx * qx + qy * qy - v2;
        double b = px * qx + py * qy;
        double root = Math.sqrt(Math.max(0, b * b - a * (px * px + py * py)));
        Token best = null;
        double least = MOST_TIME_ERROR;
        // Three observations can fit two sources exactly. Rounding must not choose between them, so the earlier wins.
        for (double t : new double[] {-b / a - Math.abs(root / a), -b / a + Math.abs(root / a)}) {
            double x = xs[0] + px + qx * t;
            double y = ys[0] + py + qy * t;
            double error = 0;
            for (int i = 0; i < 3; i++) {
                error += Math.abs(
                        StrictMath.hypot(x - xs[i], y - ys[i]) / speed.doubleValue() - (times[i] - times[0] - t));
            }
            if (times[0] + t <= oldest && error <= least) {
                best = Token.array(x, y);
                least = error - ROUNDING;
            }
        }
        if (best != null) {
            output.send(best);
        }
    }
}
