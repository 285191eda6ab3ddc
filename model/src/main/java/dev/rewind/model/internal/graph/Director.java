package dev.rewind.model.internal.graph;

/** What an actor needs from whatever fires it. */
public abstract class Director {
    public abstract long now();

    public abstract int microstep();

    /** The time of the outermost director. */
    public long globalNow() {
        return now();
    }

    public double stepSize() {
        return 0;
    }

    /** Whether this director honours a request to fire again at the next microstep. */
    public boolean hasMicrosteps() {
        return true;
    }

    /** The earliest later time at which this director or one around it has something to do. */
    public long nextEventTime() {
        return TimeScale.NEVER;
    }

    public abstract void fireAt(Member member, long time);

    public abstract void stop();

    /** How an actor of this director sends to a channel of an input. */
    public abstract Sink sink(InputPort input, int channel);
}
