package dev.rewind.model.internal.graph;

import dev.rewind.model.spi.Fault;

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

    /** As {@link #fireAt(Member, long)}, for a microstep; if that has been reached, for the next. */
    default void fireAt(Member member, long time, int microstep) {
        fireAt(member, time);
    }
    /** Whether an actor may fire several times before it commits, as more of its inputs become known. */
    default boolean repeatsFirings() {
        return false;
    }
    /** Notes that an output will send nothing on a channel in this iteration. */
    default void noteAbsent(OutputPort output, int channel) {}
    /** Has a modal model around an actor deal with an error, or else throws it. */
    default void handle(Fault error) {
        throw error;
    }

    /** Whether this is a round of a solver's step other than the last. */
    default boolean isWithinStep() {
        return false;
    }

    /** Whether a modal model that has a say in a solver's steps leaves its guards alone in this round. */
    default boolean defersGuards() {
        return false;
    }

    /** Makes a change that stays even where a solver undoes the present round, or rejects its step. */
    default void outlastTrials(Runnable change) {
        change.run();
    }

    /** Whether events are dropped if the composite is not fired at their time. */
    default boolean dropsPastEvents() {
        return false;
    }
}
