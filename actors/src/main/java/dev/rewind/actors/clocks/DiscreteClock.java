package dev.rewind.actors.clocks;

import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.PtolemyVersion;

/**
 * Sends each of {@code values} at its offset in every period, at microstep 1 or later. With {@code start} connected it
 * waits to be started; with {@code trigger} connected it skips each value that no trigger came for.
 */
public class DiscreteClock extends PeriodicSource {
    private final Input start = input("start");
    private final Input stop = input("stop");
    private final boolean ticksAtStopTime = context().ptolemy() == PtolemyVersion.V11;
    private final boolean startRestoresPeriod = context().ptolemy() == PtolemyVersion.V11;
    private int dueMicrostep = 1;

    public DiscreteClock() {
        this("1.0", "{0.0}", "{1}");
    }

    DiscreteClock(String defaultPeriod, String defaultOffsets, String defaultValues) {
        super(defaultPeriod, defaultOffsets, defaultValues);
    }

    @Override
    public void initialize() {
        dueMicrostep = 1;
        running = !start.isConnected();
        super.initialize();
    }

    @Override
    public boolean ready() {
        if (startRestoresPeriod && start.hasToken()) {
            period.restore();
        }
        return (ticksAtStopTime && compareToStop() == 0) || isBeforeStop();
    }

    @Override
    public void fire() {
        triggered |= trigger.takeAny() || !trigger.isConnected();
        boolean started = start.takeAny();
        if (started) {
            restart();
            running = true;
            dueMicrostep = 1;
        }
        running &= !stop.takeAny();
        if (!running) {
            return;
        }
        if (due() < now()) {
            throw new ModelException("it was not fired at time " + timeOf(due()) + ", when an output was due");
        }
        if (due() == now() && microstep() >= dueMicrostep) {
            produce();
        } else if (started || due() == now()) {
            fireAt(due());
        }
    }

    @Override
    protected final void produce() {
        if (triggered) {
            output.send(values.value().get(phase));
        }
        triggered = false;
        advance();
        dueMicrostep = due() == now() ? microstep() + 1 : 1;
        fireAt(due());
    }
}
