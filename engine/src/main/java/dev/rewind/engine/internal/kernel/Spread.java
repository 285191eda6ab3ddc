package dev.rewind.engine.internal.kernel;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.Engine;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Link;
import dev.rewind.engine.internal.wire.Network;
import dev.rewind.engine.internal.wire.Packet;
import dev.rewind.engine.internal.wire.Vocabulary;
import dev.rewind.runtime.internal.Ambient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The optimistic engine on several nodes. Each has built and started the whole model, and runs a part of it, in one
 * phase whose workers are those of all nodes. Afterwards the caller has everything, as if it had run it all.
 */
final class Spread implements AutoCloseable {
    private static final int CALLER = 0;

    private final Node[] nodes;
    private final List<Pending> pending;
    private final Vocabulary vocabulary;
    private final Link link;
    private final Exchange exchange;

    /** The processes must have started, and must have owners. */
    Spread(Node[] nodes, List<Pending> pending, Vocabulary vocabulary, Network network) {
        this.nodes = nodes;
        this.pending = pending;
        this.vocabulary = vocabulary;
        Arrays.stream(nodes).forEach(vocabulary::landmark);
        link = network.open(vocabulary.recipe());
        exchange = new Exchange(link, new Atlas(vocabulary, link.self()));
        link.listen(exchange);
    }

    /** Checks that all nodes have the same model, and shares it out. When this returns, every node is ready. */
    Crew agree(Engine engine, long endTime, Connections connections) {
        long fingerprint = chart(endTime);
        int cores = engine.stress().isPresent()
                ? engine.threads()
                : Runtime.getRuntime().availableProcessors();
        int[] starts = countWorkers(Math.min(engine.threads(), cores), fingerprint);
        int workers = starts[link.size()];
        double[] weights = new double[nodes.length];
        Arrays.fill(weights, 1);
        Placement placement = (engine.stress().isPresent()
                        ? Placement.scattered(
                                nodes.length, workers, engine.stress().getAsLong())
                        : Placement.cut(connections.line(nodes.length), weights, workers))
                .keeping(process -> vocabulary.isKept(process) || nodes[process].irrevocable, starts[CALLER + 1]);
        exchange.adopt(starts, placement);
        placement.deal(pending);
        for (int worker = 0; worker < workers; worker++) {
            if (worker < starts[link.self()] || worker >= starts[link.self() + 1]) {
                pending.set(worker, Pending.empty());
            }
        }
        Crew crew = new Crew(nodes, pending, placement, engine.stress(), exchange);
        poll(Exchange.letter(), (node, ready) -> {}, Exchange::letter);
        return crew;
    }

    private long chart(long endTime) {
        Atlas atlas = exchange.atlas;
        atlas.mix(endTime);
        for (Node node : nodes) {
            atlas.mix(node.counter);
            atlas.mix(node.word);
            atlas.chart(node.id, node.state());
        }
        List<Stored> carrying = new ArrayList<>();
        long[] sum = {0};
        Stored.forEach(pending, event -> {
            sum[0] += Atlas.scramble(Atlas.scramble(Atlas.scramble(event.time()) + event.route()) + event.serial());
            if (event.payload() != null) {
                carrying.add(event);
            }
        });
        atlas.mix(sum[0]);
        carrying.sort(Stored.IN_EVENT_ORDER);
        carrying.forEach(event -> atlas.chart(event.target(), requireNonNull(event.payload())));
        return atlas.fingerprint();
    }

    /** Returns the first worker of each node, and after those the number of workers. */
    private int[] countWorkers(int here, long fingerprint) {
        long[] starts = new long[link.size() + 1];
        starts[CALLER + 1] = here;
        Packet answer = poll(
                Exchange.letter().putLong(fingerprint).putInt(here),
                (node, hello) -> {
                    if (hello.getLong() != fingerprint) {
                        throw new SimulationException(
                                "[cluster] " + link.name(node) + " has built another model than this one. Give every"
                                        + " node the same files, and build the model from its arguments alone.",
                                null);
                    }
                    starts[node + 1] = starts[node] + hello.getInt();
                },
                () -> Exchange.letter().putLongs(starts, starts.length));
        return Arrays.stream(answer.getLongs()).mapToInt(Math::toIntExact).toArray();
    }

    /** Every other node writes to the caller, which reads each letter in turn, and then gives all one answer. */
    private Packet poll(Packet letter, BiConsumer<Integer, Packet> reader, Supplier<Packet> answer) {
        if (link.self() != CALLER) {
            link.send(CALLER, letter.take());
            return exchange.await(CALLER);
        }
        others().forEach(node -> reader.accept(node, exchange.await(node)));
        byte[] bytes = answer.get().take();
        others().forEach(node -> link.send(node, bytes));
        Packet own = new Packet(bytes);
        own.getByte();
        return own;
    }

    private IntStream others() {
        return IntStream.range(CALLER + 1, link.size());
    }

    /** Runs to the end. It returns only on the caller. */
    StopReason run(Crew crew, long endTime, Tally tally) {
        Share share = new Share(nodes, pending, exchange, vocabulary.isStateRead());
        try {
            share.add(requireNonNullElse(crew.run(endTime, Long.MAX_VALUE, tally), StopReason.INTERRUPTED));
        } catch (Failure failure) {
            share.add(failure);
        }
        Ambient.enter(null);
        if (link.self() != CALLER) {
            link.send(CALLER, share.write(tally));
            throw new Network.Dismissed();
        }
        others().forEach(node -> share.read(node, exchange.await(node), tally));
        tally.threads = crew.placement.workers;
        tally.note = link.size() + " nodes";
        return share.reason();
    }

    @Override
    public void close() {
        link.close();
    }
}
