package dev.rewind.actors.filters;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** An FIR filter whose taps are a raised cosine pulse, or with {@code root} its square root. The parameter {@code taps} is not used. */
public final class RaisedCosine extends FIR {

    private static final double SINGULAR = 1e-9;
    private final Parameter length = parameter("length", "64", Type.INT).positive();
    private final Parameter symbolInterval =
            parameter("symbolInterval", "16", Type.INT).positive();
    private final Parameter excess = parameter("excessBW", "1.0", Type.DOUBLE).nonNegative();
    private final Parameter root = parameter("root", "false", Type.BOOLEAN);
    private Token pulse = Token.NIL;

    public RaisedCosine() {
        super("16");
    }

    @Override
    public void prepare() {
        pulse = Token.array(
                Type.DOUBLE,
                length.intValue(),
                n -> Token.of(tap((n - length.intValue() / 2.0) / symbolInterval.intValue())));
    }

    @Override
    public void changed(Parameter parameter) {
        prepare();
    }

    @Override
    public void inferTypes() {
        output.atLeast(input.type().plus(Type.DOUBLE));
    }

    @Override
    public void fire() {
        filter(pulse);
    }

    private double tap(double x) {
        double a = excess.doubleValue();
        double pi = Math.PI;
        if (!root.booleanValue()) {
            double sinc = x == 0 ? 1 : StrictMath.sin(pi * x) / (pi * x);
            return Math.abs(1 - 4 * a * a * x * x) < SINGULAR
                    ? sinc * pi / 4
                    : sinc * StrictMath.cos(pi * a * x) / (1 - 4 * a * a * x * x);
        }
        double scale = Math.sqrt(symbolInterval.intValue());
        if (x == 0) {
            return (1 - a + 4 * a / pi) / scale;
        }
        if (Math.abs(1 - 16 * a * a * x * x) < SINGULAR) {
            return a
                    / Math.sqrt(2)
                    * ((1 + 2 / pi) * StrictMath.sin(pi / (4 * a)) + (1 - 2 / pi) * StrictMath.cos(pi / (4 * a)))
                    / scale;
        }
        return (StrictMath.sin(pi * x * (1 - a)) + 4 * a * x * StrictMath.cos(pi * x * (1 + a)))
                / (pi * x * (1 - 16 * a * a * x * x) * scale);
    }
}
