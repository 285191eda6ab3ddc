package dev.rewind.model.spi;

/**
 * A state machine has entered a state.
 *
 * @param machine its full name
 * @param time that of the outermost director
 * @param iteration how many iterations the machine had had by then
 */
public record StateEntry(String machine, String state, double time, long iteration) {}
