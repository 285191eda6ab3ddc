package dev.rewind.actors.sources;

import dev.rewind.actors.internal.CountedSource;
import dev.rewind.actors.internal.Timetable;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/**
 * Sends a curve through {@code values} at {@code indexes}: steps for order 0, lines for 1, cubic Hermite pieces for 3.
 * With a {@code period} of 0 it is 0 beyond the last index.
 */
public final class Interpolator extends CountedSource {
    private final Parameter indexes = parameter("indexes", "{0, 1}", Type.arrayOf(Type.INT));
    private final Parameter values = parameter("values", "{1.0, 0.0}", Type.arrayOf(Type.DOUBLE));
    private final Parameter order = parameter("order", "0", Type.INT).oneOf("0", "1", "3");
    private final Parameter period = parameter("period", "2", Type.INT).nonNegative();
    private long firing;

    public Interpolator() {
        super(Type.DOUBLE);
    }

    @Override
    public void prepare() {
        Timetable.check("indexes", indexes.value(), values.value());
        for (int point = 0; point < indexes.value().length(); point++) {
            if (x(point + 1) <= x(point)) {
                throw new ModelException("indexes must increase, and period must be 0 or above the last of them");
            }
        }
    }

    @Override
    public void initialize() {
        super.initialize();
        firing = 0;
    }

    @Override
    protected void produce() {
        long at = period.intValue() == 0 ? firing : firing % period.intValue();
        firing++;
        int count = indexes.value().length();
        if (period.intValue() == 0 && (at > x(count - 1) || at < x(-1))) {
            output.send(0.0);
            return;
        }
        int point = -1;
        while (point + 1 < count && x(point + 1) <= at) {
            point++;
        }
        output.send(between(point, (at - x(point)) / (x(point + 1) - x(point))));
    }

    private double between(int point, double t) {
        if (order.intValue() == 0 || t == 0) {
            return y(point);
        }
        if (order.intValue() == 1) {
            return y(point) + t * (y(point + 1) - y(point));
        }
        double span = x(point + 1) - x(point);
        double before = span * (chord(point - 1) + chord(point)) / 2;
        double behind = span * (chord(point) + chord(point + 1)) / 2;
        double rise = y(point + 1) - y(point);
        return y(point) + t * (before + t * (3 * rise - 2 * before - behind + t * (before + behind - 2 * rise)));
    }

    private double chord(int point) {
        return (y(point + 1) - y(point)) / (x(point + 1) - x(point));
    }

    /** Points beyond either end wrap with the period, or else lie one index apart at height 0. */
    private double x(int point) {
        Token all = indexes.value();
        if (period.intValue() == 0) {
            int nearest = Math.max(0, Math.min(point, all.length() - 1));
            return all.get(nearest).doubleValue() + point - nearest;
        }
        return all.get(Math.floorMod(point, all.length())).doubleValue()
                + Math.floorDiv(point, all.length()) * period.doubleValue();
    }

    private double y(int point) {
        Token all = values.value();
        return period.intValue() == 0 && (point < 0 || point >= all.length())
                ? 0
                : all.get(Math.floorMod(point, all.length())).doubleValue();
    }
}
