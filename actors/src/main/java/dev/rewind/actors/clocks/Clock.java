package dev.rewind.actors.clocks;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/**
 * Sends each of {@code values} at its offset in every period, for {@code numberOfCycles} cycles. With {@code trigger}
 * connected, each output after the first needs a trigger since the one before.
 */
public class Clock extends PeriodicSource {
    private final Parameter numberOfCycles = parameter("numberOfCycles", "UNBOUNDED", Type.INT);
    private long previousStart;
    private long cycles;
    private long requested = NEVER;

    public Clock() {
        super("2.0", "{0.0, 1.0}", "{1, 0}");
    }

    @Override
    public void initialize() {
        running = runsAtStart();
        requested = NEVER;
        super.initialize();
    }

    boolean runsAtStart() {
        return true;
    }

    @Override
    public void changed(Parameter parameter) {
        super.changed(parameter);
        if (parameter.equals(period)) {
            if (phase == 0 && cycles > 0 && after(previousStart, period.doubleValue()) >= now()) {
                cycleStart = after(previousStart, period.doubleValue());
            }
            skipPast();
            request();
        }
    }

    @Override
    void restart() {
        super.restart();
        cycles = 0;
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void fire() {
        triggered |= trigger.takeAny() || !trigger.isConnected();
        skipPast();
        if (running && due() == now() && triggered && compareToStop() <= 0) {
            produce();
        }
        if (isBeforeStop()) {
            request();
        }
    }

    @Override
    protected final void produce() {
        output.send(values.value().get(phase));
        triggered = !trigger.isConnected();
        requested = NEVER;
        step();
    }

    private void skipPast() {
        while (running && due() < now()) {
            step();
        }
    }

    private void step() {
        long start = cycleStart;
        if (advance()) {
            previousStart = start;
            if (++cycles == numberOfCycles.intValue()) {
                exhausted();
            }
        }
    }

    void exhausted() {
        running = false;
        retire();
    }

    private void request() {
        if (running && triggered && requested != due()) {
            requested = due();
            fireAt(requested);
        }
    }
}
