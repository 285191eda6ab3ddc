package dev.rewind.cluster;

import dev.rewind.cluster.spi.Caller;
import dev.rewind.engine.Engine;
import dev.rewind.engine.SimulationException;
import dev.rewind.experiments.Sweep;
import dev.rewind.experiments.SweepResult;
import dev.rewind.experiments.spi.SweepRunner;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import java.io.IOException;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Several JVMs, of which this is one. It does its share of the work, and gets all results and output. Close it when you
 * are done.
 *
 * <pre>{@code
 * try (Cluster cluster = Cluster.local(3)) {
 *     ModelRun run = cluster.run(Model.at(Path.of("Ring.xml")), Engine.optimistic());
 * }
 * }</pre>
 */
public final class Cluster implements AutoCloseable {
    private final Caller caller;

    private Cluster(Caller caller) {
        this.caller = caller;
    }

    /** This many nodes on this machine, counting this JVM. The others have its class path, and end when it does. */
    public static Cluster local(int nodes) throws IOException, InterruptedException {
        return new Cluster(Caller.local(nodes));
    }

    /**
     * Joins the nodes that {@code rewind node} has started on this machine.
     *
     * @param address one of them, as {@code HOST:PORT}
     */
    public static Cluster join(String address) throws IOException, InterruptedException {
        return new Cluster(Caller.join(address, null, null));
    }

    /**
     * Joins nodes anywhere, with mutual TLS. Whoever has a certificate that the context trusts is taken for a node.
     *
     * @param listen where the nodes reach this JVM, as {@code HOST:PORT}; null for a free port at the address that leads
     *     to them
     */
    public static Cluster join(String address, @Nullable String listen, SSLContext tls)
            throws IOException, InterruptedException {
        return new Cluster(Caller.join(address, listen, tls));
    }

    /**
     * As {@link Model#run}, with the actors shared out among the nodes.
     *
     * @param engine an optimistic one; its threads are for each node
     * @throws ModelException also if a node is lost and the engine writes no snapshots, or if a node has another model or other code
     */
    public ModelRun run(Model model, Engine engine) throws IOException {
        return model.run(caller.forModels(engine, model.request().loader()));
    }

    /**
     * Runs a program, with its simulation's processes shared out among the nodes.
     *
     * @param engine an optimistic one; its threads are for each node
     * @throws SimulationException also if a node is lost and the engine writes no snapshots, or if a node has another model or other code
     */
    public <R> R run(Program<R> program, Engine engine, String... arguments) {
        return caller.run(program, engine, List.of(arguments));
    }

    /**
     * As {@link Sweep#run}, with the runs shared out among the nodes. Those of a node that is lost go to the others.
     *
     * @throws IOException also if a node has another model or other code
     */
    public SweepResult run(Sweep sweep) throws IOException, InterruptedException {
        return SweepRunner.run(sweep.settings(), caller.forSweeps());
    }

    /** Leaves the cluster, and ends the nodes that {@link #local} started. */
    @Override
    public void close() {
        caller.close();
    }
}
