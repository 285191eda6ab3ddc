package dev.rewind.model.internal.graph;

/** What an actor needs from whatever fires it. */
public interface Director {
    long now();

    int microstep();

    /** The time of the outermost director. */
    default long globalNow() {
        return now();
    }

    default double stepSize() {
        return 0;
    }

    /** Whether this director honours a request to fire again at the next microstep. */
    default boolean hasMicrosteps() {
        return true;
    }

    /** The earliest later time at which this director or one around it has something to do. */
    default long nextEventTime() {
        return TimeScale.NEVER;
    }

    void fireAt(Member member, long time);

    /** Ends the run, or the life of a composite, after the present tag or iteration. */
    void finishRun();

    /** How an actor of this director sends to a channel of an input. */
    Sink sink(InputPort input, int channel);
}
