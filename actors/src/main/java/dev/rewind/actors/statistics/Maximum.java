package dev.rewind.actors.statistics;

/** Sends the largest of the tokens present, and its channel; the lowest channel on a tie. Complex numbers compare by magnitude. */
public final class Maximum extends ChannelExtreme {
    public Maximum() {
        super("maximumValue", true);
    }
}
