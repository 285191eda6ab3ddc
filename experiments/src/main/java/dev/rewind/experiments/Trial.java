package dev.rewind.experiments;

import dev.rewind.model.Token;
import java.util.Map;

/** One run of a sweep: a point of the grid, and one of its replications. Rewind implements this interface; users do not. */
public interface Trial {
    /** The value of each parameter that is varied, in the order in which they were given. */
    Map<String, Token> values();

    /**
     * The value of a parameter that is a number.
     *
     * @throws IllegalArgumentException if the sweep does not vary it
     */
    double number(String name);

    /** Counts from 1. */
    int replication();

    /** The seed for this run's random streams. It follows from the sweep's seed, the values and the replication. */
    long seed();
}
