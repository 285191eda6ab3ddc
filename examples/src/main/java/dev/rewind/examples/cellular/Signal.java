package dev.rewind.examples.cellular;

/** What happens at a cell. */
sealed interface Signal {
    /** Someone in the cell dials. */
    record Dial() implements Signal {}

    /** A caller arrives from the next cell, with some minutes still to talk. */
    record HandOff(double minutesLeft) implements Signal {}

    /** A caller has waited too long for a channel. */
    record GiveUp(int call) implements Signal {}

    /** A call ends, or its caller leaves the cell. */
    record Release(int call) implements Signal {}
}
