package dev.rewind.actors.synchronous;

import dev.rewind.actors.timing.Previous;

/** When its input is present, sends the one before; at first, {@code initialValue} or nothing. It is strict, so it cannot break a loop. */
public final class Pre extends Previous {
    public Pre() {
        output.independentOf(input);
    }
}
