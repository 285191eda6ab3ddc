package dev.rewind.actors.statistics;

/** Sends the largest input so far. */
public final class RunningMaximum extends RunningExtreme {
    public RunningMaximum() {
        super(true);
    }
}
