package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.Savepoint;
import dev.rewind.engine.internal.state.Image;
import java.util.ArrayList;
import java.util.List;

/** A kernel between two runs: its clock, its pending events, and the state of its processes and of those events. */
final class Saved implements Savepoint {
    /** What the kernel itself keeps. */
    record Clock(boolean started, long ticks, long earliestFromOutside, long sentFromOutside) {}

    final Kernel kernel;
    final Clock clock;
    private final double time;
    private final List<Node> nodes;
    private final long[] counters;
    private final long[] words;
    private final List<Stored> events = new ArrayList<>();
    private final Image image;

    Saved(Kernel kernel, Clock clock, double time, List<Node> nodes, List<Pending> pending) {
        this.kernel = kernel;
        this.clock = clock;
        this.time = time;
        this.nodes = List.copyOf(nodes);
        counters = nodes.stream().mapToLong(node -> node.counter).toArray();
        words = nodes.stream().mapToLong(node -> node.word).toArray();
        List<Object> roots = new ArrayList<>(nodes.stream().map(Node::state).toList());
        Stored.forEach(pending, event -> {
            events.add(event);
            if (event.payload() != null) {
                roots.add(event.payload());
            }
        });
        image = Image.of(roots, root -> root < nodes.size() ? nodes.get(root).name() : "a pending message");
    }

    @Override
    public double time() {
        return time;
    }

    /** Puts the processes back, and returns their events. */
    Pending restore() {
        image.restore();
        for (Node node : nodes) {
            node.counter = counters[node.id];
            node.word = words[node.id];
        }
        Pending pending = Pending.empty();
        events.forEach(event -> event.addTo(pending));
        return pending;
    }
}
