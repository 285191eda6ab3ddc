package dev.rewind.examples.cellular;

import dev.rewind.engine.Ticket;
import org.jspecify.annotations.Nullable;

/** A call in one cell, on a channel or waiting for one. */
final class Call {
    final int id;

    /** The share of the handset's power that reaches the mast. */
    final double gain;

    double minutesLeft;
    int channel;
    double power;

    /** While it waits, the event at which the caller gives up. */
    @Nullable
    Ticket patience;

    Call(int id, double gain, double minutesLeft) {
        this.id = id;
        this.gain = gain;
        this.minutesLeft = minutesLeft;
    }
}
