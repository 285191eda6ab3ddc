package dev.rewind.engine.internal.placement;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Cuts a graph into parts of about equal load, along cheap edges. It merges neighbours into clusters until few are
 * left, cuts those, and then undoes the merges one level at a time, moving single vertices where that helps.
 */
final class GraphCut {
    /** How many clusters there should be for each part when the first cut is made. */
    private static final int CLUSTERS_A_PART = 24;

    private static final int FIRST_CUTS = 6;
    private static final int PASSES = 4;

    /** By this share a part may be heavier than the mean, so that single vertices can move. */
    private static final double SLACK = 0.02;

    private final int parts;
    private final double share;

    /** For one vertex at a time: the cost of its edges to each part. */
    private final double[] pull;

    private GraphCut(int parts, double share) {
        this.parts = parts;
        this.share = share;
        pull = new double[parts];
    }

    /** The part of each vertex. */
    static short[] of(TrafficGraph graph, int parts) {
        double total = 0;
        for (double load : graph.loads) {
            total += load;
        }
        int[] same = new int[graph.size];
        Arrays.setAll(same, vertex -> vertex);
        return new GraphCut(parts, total / parts).cut(graph.merged(same, graph.size));
    }

    private short[] cut(TrafficGraph graph) {
        int[] clusterOf = new int[graph.size];
        int clusters = graph.size <= CLUSTERS_A_PART * parts ? graph.size : pair(graph, clusterOf);
        if (clusters > graph.size - graph.size / 10 - 1) {
            return firstCut(graph);
        }
        short[] coarse = cut(graph.merged(clusterOf, clusters));
        short[] partOf = new short[graph.size];
        for (int vertex = 0; vertex < graph.size; vertex++) {
            partOf[vertex] = coarse[clusterOf[vertex]];
        }
        refine(graph, partOf);
        return partOf;
    }

    /**
     * Joins each vertex that is still alone to the neighbour, or its cluster, that is dearest to part it from for their
     * load. One with no edge at all joins the last such. Returns the number of clusters.
     */
    private int pair(TrafficGraph graph, int[] clusterOf) {
        Arrays.fill(clusterOf, -1);
        double[] loads = new double[graph.size];
        double heaviest = 2 * share / CLUSTERS_A_PART;
        int clusters = 0;
        int isolated = -1;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (clusterOf[vertex] >= 0) {
                continue;
            }
            int partner = partnerOf(graph, vertex, clusterOf, loads, heaviest);
            if (graph.starts[vertex] == graph.starts[vertex + 1]) {
                boolean fits = isolated >= 0 && loads[clusterOf[isolated]] + graph.loads[vertex] <= heaviest;
                partner = fits ? isolated : vertex;
                isolated = vertex;
            }
            if (clusterOf[partner] < 0) {
                clusterOf[partner] = clusters;
                loads[clusters++] = graph.loads[partner];
            }
            if (partner != vertex) {
                clusterOf[vertex] = clusterOf[partner];
                loads[clusterOf[vertex]] += graph.loads[vertex];
            }
        }
        return clusters;
    }

    private static int partnerOf(TrafficGraph graph, int vertex, int[] clusterOf, double[] loads, double heaviest) {
        int partner = vertex;
        double best = 0;
        for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
            int other = graph.neighbours[edge];
            double joint = graph.loads[vertex] + (clusterOf[other] < 0 ? graph.loads[other] : loads[clusterOf[other]]);
            if (joint <= heaviest && graph.costs[edge] > best * joint) {
                best = graph.costs[edge] / joint;
                partner = other;
            }
        }
        return partner;
    }

    /** The best of a few cuts, each grown from another vertex. */
    private short[] firstCut(TrafficGraph graph) {
        short[] best = {};
        double leastCost = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < FIRST_CUTS; attempt++) {
            short[] partOf = grow(graph, (int) ((long) attempt * graph.size / FIRST_CUTS));
            double cost = refine(graph, partOf);
            for (int vertex = 0; vertex < graph.size; vertex++) {
                for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
                    cost += partOf[vertex] == partOf[graph.neighbours[edge]] ? 0 : graph.costs[edge] / 2;
                }
            }
            if (cost < leastCost) {
                leastCost = cost;
                best = partOf;
            }
        }
        return best;
    }

    /** Fills one part after another, always with the vertex that is most closely tied to those already placed. */
    private short[] grow(TrafficGraph graph, int seed) {
        record Candidate(int vertex, double tie) implements Comparable<Candidate> {
            @Override
            public int compareTo(Candidate other) {
                return Double.compare(other.tie, tie);
            }
        }
        short[] partOf = new short[graph.size];
        boolean[] placed = new boolean[graph.size];
        double[] ties = new double[graph.size];
        Queue<Candidate> frontier = new PriorityQueue<>();
        double passed = 0;
        for (int root = 0; root < graph.size; root++) {
            frontier.add(new Candidate((seed + root) % graph.size, 0));
            while (!frontier.isEmpty()) {
                int vertex = frontier.remove().vertex();
                if (placed[vertex]) {
                    continue;
                }
                placed[vertex] = true;
                partOf[vertex] = (short) Math.min(parts - 1, (int) ((passed + graph.loads[vertex] / 2) / share));
                passed += graph.loads[vertex];
                for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
                    int other = graph.neighbours[edge];
                    if (!placed[other]) {
                        ties[other] += graph.costs[edge];
                        frontier.add(new Candidate(other, ties[other]));
                    }
                }
            }
        }
        return partOf;
    }

    /** Moves vertices between parts while that helps. Returns the load of the heaviest part. */
    private double refine(TrafficGraph graph, short[] partOf) {
        double[] loads = new double[parts];
        for (int vertex = 0; vertex < graph.size; vertex++) {
            loads[partOf[vertex]] += graph.loads[vertex];
        }
        boolean moved = true;
        for (int pass = 0; moved && pass < PASSES; pass++) {
            moved = false;
            for (int vertex = 0; vertex < graph.size; vertex++) {
                moved |= move(graph, vertex, partOf, loads);
            }
        }
        Arrays.sort(loads);
        return loads[parts - 1];
    }

    /** Moves a vertex to the neighbouring part that takes most off the cut and off the load beyond the slack. */
    private boolean move(TrafficGraph graph, int vertex, short[] partOf, double[] loads) {
        int home = partOf[vertex];
        int from = graph.starts[vertex];
        int to = graph.starts[vertex + 1];
        double load = graph.loads[vertex];
        for (int edge = from; edge < to; edge++) {
            pull[partOf[graph.neighbours[edge]]] += graph.costs[edge];
        }
        double leaving = excess(loads[home]) - excess(loads[home] - load) - pull[home];
        int best = home;
        double bestGain = 0;
        for (int edge = from; edge < to; edge++) {
            int part = partOf[graph.neighbours[edge]];
            double gain = leaving + pull[part] - excess(loads[part] + load) + excess(loads[part]);
            if (part != home && (gain > bestGain || (gain == bestGain && loads[part] + load < loads[best]))) {
                best = part;
                bestGain = gain;
            }
        }
        for (int edge = from; edge < to; edge++) {
            pull[partOf[graph.neighbours[edge]]] = 0;
        }
        partOf[vertex] = (short) best;
        loads[home] -= load;
        loads[best] += load;
        return best != home;
    }

    /** What a part's load costs beyond the slack: every worker waits for the heaviest. */
    private double excess(double load) {
        return parts * Math.max(0, load - (1 + SLACK) * share);
    }
}
