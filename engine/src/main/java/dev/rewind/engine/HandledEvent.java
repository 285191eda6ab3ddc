package dev.rewind.engine;

/**
 * An event that a process has handled.
 *
 * @param sender the name of a process, or {@code outside}
 * @param message as text, with its fields, cut short if it is long; empty if there was none
 */
public record HandledEvent(double time, String sender, String receiver, String message) {}
