package dev.rewind.engine.internal.placement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Places the processes of one run so that the workers get equal loads, and few messages cross between them, least of
 * all those with short delays. Costs are counted in events, over the stretch that a sample covers.
 */
public final class Placer {
    /** A message that crosses costs about this share of an event, at its two ends together. */
    private static final float CROSSING = 0.5f;

    /** One that crosses with too short a delay costs a meeting, or a replay. */
    private static final float SHORT_CROSSING = 100;

    /** A placement must cost at most this share of a simpler one to be taken in its place. */
    private static final double CLEARLY_BETTER = 0.97;

    /** How far, as a share of one worker's load, a cut of the line may move to pass between talkative neighbours. */
    private static final double LEEWAY = 0.1;

    private static final int MOST_TIES = 1024;

    private final int[] line;
    private final Connections.Line declared;
    private final double[] loads;

    /** The pairs of processes between which a bet was lost, which a sample may well miss. */
    private final TrafficSample ties = new TrafficSample(MOST_TIES);

    public Placer(int processes, Connections connections) {
        declared = connections.line(processes);
        line = declared.processes();
        loads = new double[processes];
    }

    /** Has two processes share a worker from now on, if the load allows. */
    public void tie(int sender, int receiver) {
        if (!ties.isFull()) {
            ties.addMessage(sender, receiver, 0);
        }
    }

    /**
     * The best of the present placement, a cut of the processes in their own order, and a cut of the traffic.
     *
     * @param work what each process has cost lately, in any unit
     * @param shortDelay a delay below this is too short for a window
     */
    public Placement place(Traffic traffic, double[] work, long shortDelay, int workers, @Nullable Placement present) {
        weigh(work, Math.max(1, traffic.batches()));
        int sampled = traffic.senders.length;
        int[] from = join(ties.senders, traffic.senders);
        int[] to = join(ties.receivers, traffic.receivers);
        float[] costs = new float[from.length];
        Arrays.fill(costs, 0, ties.size, SHORT_CROSSING);
        for (int i = 0; i < sampled; i++) {
            costs[ties.size + i] = traffic.delays[i] < shortDelay ? SHORT_CROSSING : CROSSING;
        }
        Edges edges = new Edges(from, to, costs, ties.size + traffic.firstHeldOut);

        Placement best = cutLine(edges, workers);
        double leastCost = cost(best, edges);
        if (present != null && present.workers == workers && CLEARLY_BETTER * cost(present, edges) <= leastCost) {
            best = present;
            leastCost = cost(present, edges);
        }
        // No cut can do better than equal loads with nothing crossing.
        if (traffic.batches() < CLEARLY_BETTER * leastCost && isRegular(edges)) {
            Placement cut = new Placement(
                    workers, GraphCut.of(TrafficGraph.of(loads, from, to, costs, edges.learned), workers));
            best = cost(cut, edges) < CLEARLY_BETTER * leastCost ? cut : best;
        }
        return best;
    }

    /** The ties, then the messages to learn from, then from {@code learned} on those that were kept back. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Edges(int[] from, int[] to, float[] costs, int learned) {}

    private int[] join(int[] ofTies, int[] ofTraffic) {
        int[] both = Arrays.copyOf(ofTies, ties.size + ofTraffic.length);
        System.arraycopy(ofTraffic, 0, both, ties.size, ofTraffic.length);
        return both;
    }

    /** Scales the work so that it adds up to the sample's batches. A process that did nothing yet still counts a little. */
    private void weigh(double[] work, long batches) {
        double total = 0;
        for (double each : work) {
            total += each;
        }
        double measured = total > 0 ? 0.9 : 0;
        for (int process = 0; process < loads.length; process++) {
            loads[process] =
                    batches * ((1 - measured) / loads.length + (total > 0 ? measured * work[process] / total : 0));
        }
    }

    /** The time that all workers together would spend, waiting included, judged by the messages that were kept back. */
    private double cost(Placement placement, Edges edges) {
        double cost = placement.workers * placement.heaviest(loads);
        for (int i = 0; i < ties.size; i++) {
            cost += crossing(placement, edges, i);
        }
        for (int i = edges.learned; i < edges.from.length; i++) {
            cost += Traffic.HELD_OUT * crossing(placement, edges, i);
        }
        return cost;
    }

    private static float crossing(Placement placement, Edges edges, int i) {
        return placement.workerOf(edges.from[i]) == placement.workerOf(edges.to[i]) ? 0 : edges.costs[i];
    }

    /** Whether most of the messages that were kept back go between pairs that talked before. If not, no cut can be learned. */
    private static boolean isRegular(Edges edges) {
        int bits = Math.min(30, 36 - Integer.numberOfLeadingZeros(edges.learned));
        long[] seen = new long[Math.max(1, (1 << bits) >>> 6)];
        int known = 0;
        for (int i = 0; i < edges.from.length; i++) {
            long pair = (long) Math.min(edges.from[i], edges.to[i]) << 32 | Math.max(edges.from[i], edges.to[i]);
            int hash = (int) ((pair * 0x9e3779b97f4a7c15L) >>> -bits);
            if (i < edges.learned) {
                seen[hash >>> 6] |= 1L << hash;
            } else {
                known += (int) (seen[hash >>> 6] >>> hash) & 1;
            }
        }
        return 2 * known >= edges.from.length - edges.learned;
    }

    /** Cuts the line into stretches of about equal load, each where little passes over the cut. */
    private Placement cutLine(Edges edges, int workers) {
        int count = line.length;
        int[] placeOf = new int[count];
        double[] before = new double[count + 1];
        for (int place = 0; place < count; place++) {
            placeOf[line[place]] = place;
            before[place + 1] = before[place] + loads[line[place]];
        }
        // First the change from one place to the next, then the cost of all that passes over a cut before each place.
        double[] passing = new double[count + 1];
        for (int i = 0; i < edges.from.length; i++) {
            passing[Math.min(placeOf[edges.from[i]], placeOf[edges.to[i]]) + 1] += edges.costs[i];
            passing[Math.max(placeOf[edges.from[i]], placeOf[edges.to[i]]) + 1] -= edges.costs[i];
        }
        for (int place = 0; place < count; place++) {
            passing[place + 1] += passing[place];
        }
        short[] workerOf = new short[count];
        double share = before[count] / workers;
        for (int worker = 0, start = 0; worker < workers; worker++) {
            int end = worker == workers - 1 ? count : bestCut(start, (worker + 1) * share, share, before, passing);
            for (; start < end; start++) {
                workerOf[line[start]] = (short) worker;
            }
        }
        return new Placement(workers, workerOf);
    }

    private int bestCut(int start, double ideal, double share, double[] before, double[] passing) {
        int nearest = start;
        while (nearest < line.length && before[nearest] + loads[line[nearest]] / 2 < ideal) {
            nearest++;
        }
        int best = nearest;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int place = start;
                place < line.length && (place <= nearest || before[place] <= ideal + LEEWAY * share);
                place++) {
            double offset = Math.abs(before[place] - ideal);
            double cost = before[line.length] / share * offset
                    + passing[place]
                    + (declared.tied()[place] ? SHORT_CROSSING : 0);
            if ((offset <= LEEWAY * share || place == nearest) && cost < leastCost) {
                best = place;
                leastCost = cost;
            }
        }
        return best;
    }
}
