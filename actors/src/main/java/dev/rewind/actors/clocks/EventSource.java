package dev.rewind.actors.clocks;

/** A DiscreteClock that alternates between 1 and 0 by default, for continuous models. */
public final class EventSource extends DiscreteClock {
    public EventSource() {
        super("2.0", "{0.0, 1.0}", "{1, 0}");
    }
}
