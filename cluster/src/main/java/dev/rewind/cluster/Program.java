package dev.rewind.cluster;

import dev.rewind.engine.Engine;
import java.util.List;

/**
 * Builds and runs a simulation in plain Java. Every node does so, which is how each comes to have the model. It is a
 * public class without fields, with a public constructor that takes no arguments.
 *
 * @param <R> what it makes of the processes after the run
 */
public interface Program<R> {
    /**
     * Builds a model that depends on the arguments alone, and runs it once on this engine. Only on the calling node does
     * {@code Simulation.run} return, with every process that was added as an object as the run left it, and the
     * results of the others gathered. On the other nodes it throws, and what it throws
     * must not be caught.
     */
    R run(Engine engine, List<String> arguments);
}
