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

    private final ProcessControl[] processes;
    private final Connections connections;
    private final double[] work;
    private List<TrafficSample> samples = List.of();
    private @Nullable Traffic last;
    private @Nullable Placer placer;
    private @Nullable Placement placement;
    private Lookahead lookahead;

    PlacementReview(ProcessControl[] processes, Connections connections) {
        this.processes = processes;
        this.connections = connections;
        work = new double[processes.length];
        lookahead = new Lookahead(1, processes.length);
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
        long wanted = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, (long) MESSAGES_A_PROCESS * processes.length));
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

    /** The samples that were last begun. */
    List<TrafficSample> samples() {
        return samples;
    }

    /** What the samples hold so far; or, if they are much the smaller, what the ones before them held. */
    Traffic traffic() {
        Traffic fresh = new Traffic(samples);
        Traffic best = last != null && 4 * fresh.batches() < last.batches() ? last : fresh;
        last = best;
        return best;
    }

    /**
     * Reads what each process has cost since the last call: its batches, at its worker's price for one.
     *
     * @param prices by worker of the present placement; empty if all cost the same
     */
    void weigh(double[] prices) {
        for (ProcessControl process : processes) {
            work[process.id] = Integer.toUnsignedLong(process.load)
                    * (prices.length == 0 ? 1 : prices[placement().workerOf(process.id)]);
            process.load = 0;
        }
    }

    /** Notes the pair of processes between which a bet was lost. */
    void tie(CrossingDelays lost) {
        requireNonNull(placer).tie(lost.sender(), lost.receiver());
    }

    /** Places the processes on some workers. Returns whether that has moved any. */
    boolean place(Traffic traffic, int workers, Lookahead.Situation now) {
        Placer placing = placer == null ? new Placer(processes.length, connections) : placer;
        placer = placing;
        Placement next = placing.place(traffic, work, Lookahead.shortDelay(workers, now), workers, placement);
        boolean moved = !next.equals(placement);
        if (moved) {
            placement = next;
            lookahead = new Lookahead(workers, processes.length);
        }
        lookahead.observe(traffic.crossing(next), traffic.batches());
        return moved;
    }
}
