package dev.rewind.model;

/** An actor that carries tokens between the wireless ports that name it. */
public abstract class WirelessChannel extends Actor {
    /** Only Rewind constructs actors, while it loads a model. */
    protected WirelessChannel() {}

    /** The record that completes the properties of every transmission. */
    public abstract Token defaultProperties();

    /** Delivers a token, now or later, to some of the sender's listeners. The properties are already completed. */
    public abstract void transmit(Station sender, Token token, Token properties);

    @Override
    public void fire() {}
}
