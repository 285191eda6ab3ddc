package dev.rewind.engine.internal.placement;

import java.util.Arrays;

/**
 * Processes, or clusters of them, with their loads, and between two the cost of putting them on different workers.
 * Each edge is listed at both its ends, and may be listed more than once. Immutable.
 */
final class TrafficGraph {
    final int size;
    final double[] loads;

    /** The edges of vertex v are those from {@code starts[v]} up to {@code starts[v + 1]}. */
    final int[] starts;

    final int[] neighbours;
    final float[] costs;

    private TrafficGraph(double[] loads, int[] starts, int[] neighbours, float[] costs) {
        size = loads.length;
        this.loads = loads;
        this.starts = starts;
        this.neighbours = neighbours;
        this.costs = costs;
    }

    /** The graph with the first few edges of a list. */
    static TrafficGraph of(double[] loads, int[] from, int[] to, float[] cost, int edges) {
        int[] starts = new int[loads.length + 1];
        for (int i = 0; i < edges; i++) {
            starts[from[i]]++;
            starts[to[i]]++;
        }
        for (int vertex = 0; vertex < loads.length; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] neighbours = new int[2 * edges];
        float[] costs = new float[2 * edges];
        for (int i = 0; i < edges; i++) {
            neighbours[--starts[from[i]]] = to[i];
            costs[starts[from[i]]] = cost[i];
            neighbours[--starts[to[i]]] = from[i];
            costs[starts[to[i]]] = cost[i];
        }
        return new TrafficGraph(loads, starts, neighbours, costs);
    }

    /** The graph of some clusters, with the edges between two of them added up into one. */
    TrafficGraph merged(int[] clusterOf, int clusters) {
        double[] sums = new double[clusters];
        int[] firstMember = new int[clusters];
        int[] nextMember = new int[size];
        Arrays.fill(firstMember, -1);
        for (int vertex = 0; vertex < size; vertex++) {
            sums[clusterOf[vertex]] += loads[vertex];
            nextMember[vertex] = firstMember[clusterOf[vertex]];
            firstMember[clusterOf[vertex]] = vertex;
        }
        TrafficGraph merged =
                new TrafficGraph(sums, new int[clusters + 1], new int[starts[size]], new float[starts[size]]);
        int[] edgeTo = new int[clusters];
        Arrays.fill(edgeTo, -1);
        for (int cluster = 0; cluster < clusters; cluster++) {
            merged.starts[cluster + 1] = merged.starts[cluster];
            for (int vertex = firstMember[cluster]; vertex >= 0; vertex = nextMember[vertex]) {
                addEdges(vertex, clusterOf, merged, edgeTo);
            }
        }
        return merged;
    }

    private void addEdges(int vertex, int[] clusterOf, TrafficGraph merged, int[] edgeTo) {
        int cluster = clusterOf[vertex];
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            int other = clusterOf[neighbours[edge]];
            if (other != cluster) {
                if (edgeTo[other] < merged.starts[cluster]) {
                    edgeTo[other] = merged.starts[cluster + 1]++;
                    merged.neighbours[edgeTo[other]] = other;
                }
                merged.costs[edgeTo[other]] += costs[edge];
            }
        }
    }
}
