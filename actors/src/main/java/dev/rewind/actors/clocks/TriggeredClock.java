package dev.rewind.actors.clocks;

import dev.rewind.model.Input;

/** A Clock that is silent until a token on {@code start} begins its cycle, and after one on {@code stop}. */
public final class TriggeredClock extends Clock {
    private final Input start = input("start");
    private final Input stop = input("stop");

    @Override
    boolean runsAtStart() {
        return false;
    }

    @Override
    public void fire() {
        if (start.takeAny()) {
            restart();
            running = true;
        }
        if (stop.takeAny()) {
            running = false;
        }
        super.fire();
    }

    @Override
    void exhausted() {
        running = false;
    }
}
