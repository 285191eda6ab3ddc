package dev.rewind.model;

/**
 * A point that a display, a plotter or a recorder was given.
 *
 * @param actor the full name of the actor
 * @param series the channel that the value came on
 * @param x the time, the index or the horizontal position
 * @param value what was given
 */
public record Sample(String actor, int series, double x, Token value) {}
