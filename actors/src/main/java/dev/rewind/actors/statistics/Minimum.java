package dev.rewind.actors.statistics;

/** Sends the smallest of the tokens present, and its channel; the lowest channel on a tie. Complex numbers compare by magnitude. */
public final class Minimum extends ChannelExtreme {
    public Minimum() {
        super("minimumValue", false);
    }
}
