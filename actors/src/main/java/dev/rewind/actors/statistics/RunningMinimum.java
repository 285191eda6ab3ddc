package dev.rewind.actors.statistics;

/** Sends the smallest input so far. */
public final class RunningMinimum extends RunningExtreme {
    public RunningMinimum() {
        super(false);
    }
}
