package dev.rewind.actors.clocks;

import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A periodic signal through {@code values} at {@code offsets}, in straight lines or cubic Hermite pieces. Equal offsets make a jump. It is absent before {@code start}, if that is connected, and after {@code stop}. */
public final class Waveform extends PeriodicSource {

    private final Input start = input("start");
    private final Input stop = input("stop");
    private final Parameter interpolation =
            stringParameter("interpolation", "linear").oneOf("linear", "hermite");

    public Waveform() {
        super("2.0", "{0.0, 1.0}", "{1.0, -1.0}");
    }

    @Override
    public void inferTypes() {
        output.atLeast(Type.DOUBLE);
    }

    @Override
    public void initialize() {
        running = !start.isConnected();
        super.initialize();
    }

    @Override
    public boolean ready() {
        return compareToStop() == 0 || isBeforeStop();
    }

    @Override
    public void fire() {
        trigger.takeAny();
        if (start.takeAny()) {
            restart();
            running = true;
            fireAt(due());
        }
        running &= !stop.takeAny();
        if (running) {
            produce();
        }
    }

    @Override
    protected void produce() {
        while (due() < now()) {
            advance();
        }
        if (due() == now()) {
            output.send(y(phase));
            advance();
            fireAt(due());
            return;
        }
        double span = x(phase) - x(phase - 1);
        double t = (timeOf(now() - cycleStart) - x(phase - 1)) / span;
        double rise = y(phase) - y(phase - 1);
        boolean linear = interpolation.stringValue().equals("linear");
        double before = linear ? rise : span * (chord(phase - 2) + chord(phase - 1)) / 2;
        double behind = linear ? rise : span * (chord(phase - 1) + chord(phase)) / 2;
        output.send(y(phase - 1)
                + t * (before + t * (3 * rise - 2 * before - behind + t * (before + behind - 2 * rise))));
    }

    private double chord(int point) {
        return x(point + 1) == x(point) ? 0 : (y(point + 1) - y(point)) / (x(point + 1) - x(point));
    }
    /** Points beyond either end lie in the cycle before or after. */
    private double x(int point) {
        int count = offsets.value().length();
        return offsets.value().get(Math.floorMod(point, count)).doubleValue()
                + Math.floorDiv(point, count) * period.doubleValue();
    }

    private double y(int point) {
        return values.value().get(Math.floorMod(point, values.value().length())).doubleValue();
    }
}
