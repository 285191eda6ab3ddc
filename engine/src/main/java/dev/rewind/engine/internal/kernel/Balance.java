package dev.rewind.engine.internal.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Keeps what each process has cost lately, and places the processes so that the workers get equal shares. */
final class Balance {
    /** A new placement must take this much off the busiest worker to be worth moving the events. */
    private static final double WORTH_MOVING = 0.96;

    private final Node[] nodes;
    private final Connections.Line line;
    private final double[] weights;

    /** The worker that was clearly the busiest in the last phase, or -1. */
    private int suspect = -1;

    Balance(Node[] nodes, Connections connections) {
        this.nodes = nodes;
        line = connections.line(nodes.length);
        weights = new double[nodes.length];
        Arrays.fill(weights, 1);
    }

    /** A placement by the batches that each process has handled. */
    Placement first(int workers) {
        suspect = -1;
        weigh(process -> 1, 0.9);
        return Placement.cut(line, weights, workers);
    }

    /**
     * A better placement than a crew's, or the same. The same worker must have been the busiest twice running, since any
     * worker looks busy for a phase in which it lost its core.
     */
    Placement after(Crew crew) {
        int last = suspect;
        suspect = crew.busiest();
        if (suspect < 0 || suspect != last) {
            return crew.placement;
        }
        suspect = -1;
        weigh(crew::nanosPerBatch, 0.6);
        Placement better = Placement.cut(line, weights, crew.placement.workers);
        return better.heaviest(weights) < WORTH_MOVING * crew.placement.heaviest(weights) ? better : crew.placement;
    }

    /** Blends in what each process has cost since the last look: its batches, at its worker's price for one. */
    private void weigh(IntToDoubleFunction price, double trust) {
        double total = 0;
        for (Node node : nodes) {
            total += Integer.toUnsignedLong(node.load) * price.applyAsDouble(node.id);
        }
        double scale = total > 0 ? trust * nodes.length / total : 0;
        for (Node node : nodes) {
            double cost = Integer.toUnsignedLong(node.load) * price.applyAsDouble(node.id);
            weights[node.id] = (1 - trust) * weights[node.id] + scale * cost;
            node.load = 0;
        }
    }
}
