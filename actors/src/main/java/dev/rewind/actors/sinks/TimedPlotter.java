package dev.rewind.actors.sinks;

/** Records its inputs against time. */
public final class TimedPlotter extends Plotter {
    public TimedPlotter() {
        super("input");
    }

    @Override
    double position(int channel) {
        return time();
    }
}
