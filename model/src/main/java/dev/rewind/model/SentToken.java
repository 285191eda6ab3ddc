package dev.rewind.model;

/**
 * A token that an actor sent on a link.
 *
 * @param time the sender's time
 * @param port the full name of the output
 * @param channel the output's channel
 * @param value what was sent
 */
public record SentToken(double time, String port, int channel, Token value) {}
