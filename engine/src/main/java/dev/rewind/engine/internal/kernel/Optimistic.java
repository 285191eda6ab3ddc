package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.Engine;
import dev.rewind.engine.StopReason;
import dev.rewind.runtime.internal.Ambient;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The optimistic engine: a series of phases, each on a fixed number of workers and a fixed placement. Between phases
 * nothing is uncommitted, so processes and their events can move. A phase on one worker is the sequential engine.
 */
final class Optimistic {
    /** A new placement must take this much off the busiest worker to be worth moving the events. */
    private static final double WORTH_MOVING = 0.95;

    private final Sequential sequential;
    private final Node[] nodes;
    private final List<Pending> pending;
    private final Connections connections;
    private final Engine engine;
    private final Tally tally;
    private final int mostWorkers;

    Optimistic(
            Sequential sequential,
            List<Pending> pending,
            Connections connections,
            Engine engine,
            @Nullable String oneWorker,
            Tally tally) {
        this.sequential = sequential;
        this.nodes = sequential.nodes;
        this.pending = pending;
        this.connections = connections;
        this.engine = engine;
        this.tally = tally;
        int cores = engine.stress().isPresent()
                ? engine.threads()
                : Runtime.getRuntime().availableProcessors();
        mostWorkers = oneWorker != null ? 1 : Math.max(1, Math.min(Math.min(engine.threads(), cores), nodes.length));
        if (mostWorkers < engine.threads()) {
            tally.note = oneWorker != null
                    ? oneWorker
                    : mostWorkers == cores ? "there are no more cores" : "there are no more processes";
        }
    }

    StopReason run(long endTime) {
        if (engine.stress().isPresent() && mostWorkers > 1) {
            long seed = engine.stress().getAsLong();
            Placement placement = Placement.scattered(nodes.length, mostWorkers, seed);
            placement.deal(pending);
            tally.threads = mostWorkers;
            Crew crew = new Crew(nodes, pending, placement, engine.stress());
            // Short phases, so that tests also cover the pause between them.
            for (long nanos = 1_000_000; ; nanos *= 2) {
                StopReason reason = crew.run(endTime, nanos, tally);
                if (reason != null) {
                    return reason;
                }
            }
        }
        return govern(endTime);
    }

    private StopReason govern(long endTime) {
        Governor governor = new Governor(mostWorkers);
        Connections.Line line = connections.line(nodes.length);
        long[] committedOn = new long[mostWorkers + 1];
        double[] weights = new double[nodes.length];
        Arrays.fill(weights, 1);
        Crew crew = null;
        boolean gathered = false;
        StopReason reason = null;
        while (reason == null) {
            int workers = governor.workers();
            long moving = System.nanoTime();
            if (workers == 1) {
                if (!gathered) {
                    Placement.single(nodes.length).deal(pending);
                }
            } else {
                Placement better = Placement.cut(line, weights, workers);
                if (crew == null
                        || crew.placement.workers != workers
                        || better.heaviest(weights) < WORTH_MOVING * crew.placement.heaviest(weights)) {
                    better.deal(pending);
                    crew = new Crew(nodes, pending, better, engine.stress());
                } else if (gathered) {
                    crew.placement.deal(pending);
                }
            }
            gathered = workers == 1;
            long began = System.nanoTime();
            long before = tally.committed;
            if (crew == null || gathered) {
                Ambient.enter(sequential);
                reason = sequential.run(endTime, governor.nanos(), tally);
            } else {
                reason = crew.run(endTime, governor.nanos(), tally);
            }
            long committed = tally.committed - before;
            committedOn[workers] += committed;
            tally.threads = committedOn[workers] >= committedOn[tally.threads] ? workers : tally.threads;
            if (reason == null) {
                governor.observe(committed, System.nanoTime() - began, began - moving);
                weigh(weights, gathered ? null : crew);
            }
        }
        if (tally.threads < mostWorkers) {
            tally.note = governor.hasCompared() ? "more did not pay" : "the run was too short to need more";
        }
        return reason;
    }

    /** Blends in what each process has cost in the last phase: its batches, at its worker's price for one. */
    private void weigh(double[] weights, @Nullable Crew crew) {
        double[] costs = new double[nodes.length];
        for (Node node : nodes) {
            costs[node.id] = Integer.toUnsignedLong(node.load) * (crew == null ? 1 : crew.nanosPerBatch(node.id));
            node.load = 0;
        }
        double total = Arrays.stream(costs).sum();
        for (int i = 0; total > 0 && i < weights.length; i++) {
            weights[i] = weights[i] / 4 + 0.75 * costs[i] / total * weights.length;
        }
    }
}
