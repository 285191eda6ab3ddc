package dev.rewind.engine.internal.optimistic;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.placement.Placer;
import dev.rewind.engine.internal.placement.Traffic;
import dev.rewind.engine.internal.placement.TrafficSample;
import dev.rewind.engine.internal.policy.Lookahead;
import dev.rewind.engine.internal.process.ProcessControl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the placement of a run, and what is known of its lookahead, up to date with the model's traffic. */
final class PlacementReview {
    /** The messages in a sample: so many for each process, within bounds that keep a review short. */
    private static final int MESSAGES_A_PROCESS = 8;

    private static final int SMALLEST_SAMPLE = 1 << 12;
    private static final int LARGEST_SAMPLE = 1 << 17;

    private final ProcessControl[] nodes;
    private final Connections connections;
    private final double[] work;
    private List<TrafficSample> samples = List.of();
    private @Nullable Placer placer;
    private @Nullable Placement placement;
    private Lookahead lookahead;

    PlacementReview(ProcessControl[] nodes, Connections connections) {
        this.nodes = nodes;
        this.connections = connections;
        work = new double[nodes.length];
        lookahead = new Lookahead(1, nodes.length);
    }

    /** The placement, once there has been a review. */
    Placement placement() {
        return requireNonNull(placement);
    }

    Lookahead lookahead() {
        return lookahead;
    }

    /** Begins a new sample for each of some workers. */
    List<TrafficSample> sample(int workers) {
        long wanted = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, (long) MESSAGES_A_PROCESS * nodes.length));
        samples = new ArrayList<>();
        for (int worker = 0; worker < workers; worker++) {
            samples.add(new TrafficSample((int) wanted / workers));
        }
        return samples;
    }

    /** Whether one of the samples is complete. */
    boolean hasFullSample() {
        for (TrafficSample sample : samples) {
            if (sample.isFull()) {
                return true;
            }
        }
        return false;
    }

    /** What the samples hold so far. */
    Traffic traffic() {
        return new Traffic(samples);
    }

    /**
     * Reads what each process has cost since the last call: its batches, at its worker's price for one.
     *
     * @param prices by worker of the present placement; empty if all cost the same
     */
    void weigh(double[] prices) {
        for (ProcessControl node : nodes) {
            work[node.id] = Integer.toUnsignedLong(node.load)
                    * (prices.length == 0 ? 1 : prices[placement().workerOf(node.id)]);
            node.load = 0;
        }
    }

    /** Notes the pair of processes between which a bet was lost. */
    void tie(CrossingDelays lost) {
        requireNonNull(placer).tie(lost.sender(), lost.receiver());
    }

    /** Places the processes on some workers. Returns whether that has moved any. */
    boolean place(Traffic traffic, int workers, Lookahead.Situation now) {
        Placer placing = placer == null ? new Placer(nodes.length, connections) : placer;
        placer = placing;
        Placement next = placing.place(traffic, work, Lookahead.shortDelay(workers, now), workers, placement);
        boolean moved = !next.equals(placement);
        if (moved) {
            placement = next;
            lookahead = new Lookahead(workers, nodes.length);
        }
        lookahead.observe(traffic.crossing(next), traffic.batches());
        return moved;
    }
}
