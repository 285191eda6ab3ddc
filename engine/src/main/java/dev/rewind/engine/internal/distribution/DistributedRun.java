package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.runtime.spi.Ambient;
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
public final class DistributedRun implements AutoCloseable {
    private static final int CALLER = 0;

    private final ProcessControl[] processes;
    private final List<PendingEvents> pending;
    private final Vocabulary vocabulary;
    private final WorkerThreads pool = new WorkerThreads();
    private final Link link;
    private final FrameReceiver receiver;

    /** The processes must have started, and must have owners. */
    public DistributedRun(
            ProcessControl[] processes, List<PendingEvents> pending, Vocabulary vocabulary, Network network) {
        this.processes = processes;
        this.pending = pending;
        this.vocabulary = vocabulary;
        Arrays.stream(processes).forEach(vocabulary::landmark);
        link = network.open(vocabulary.recipe());
        receiver = new FrameReceiver(link, new Atlas(vocabulary, link.self()));
        link.listen(receiver);
    }

    /** Checks that all nodes have the same model, and shares it out. When this returns, every node is ready. */
    public TimeWarp agree(RunOptions options, long endTime, Connections connections) {
        long fingerprint = chart(endTime);
        int cores = options.stress().isPresent()
                ? options.threads()
                : Runtime.getRuntime().availableProcessors();
        int[] starts = countWorkers(Math.min(options.threads(), cores), fingerprint);
        int workers = starts[link.size()];
        double[] weights = new double[processes.length];
        Arrays.fill(weights, 1);
        Placement placement = (options.stress().isPresent()
                        ? Placement.scattered(
                                processes.length, workers, options.stress().getAsLong())
                        : Placement.cut(connections.line(processes.length), weights, workers))
                .keeping(vocabulary::isKept, starts[CALLER + 1]);
        receiver.adopt(starts, placement);
        placement.deal(pending);
        for (int worker = 0; worker < workers; worker++) {
            if (worker < starts[link.self()] || worker >= starts[link.self() + 1]) {
                pending.set(worker, PendingEvents.empty());
            }
        }
        TimeWarp timeWarp = new TimeWarp(processes, pending, placement, options.stress(), pool, receiver.plan());
        poll(FrameReceiver.letter(), (node, ready) -> {}, FrameReceiver::letter);
        return timeWarp;
    }

    private long chart(long endTime) {
        Atlas atlas = receiver.atlas;
        atlas.mix(endTime);
        for (ProcessControl process : processes) {
            atlas.mix(process.counter);
            atlas.mix(process.word);
            atlas.chart(process.id, process.state());
        }
        List<Event> carrying = new ArrayList<>();
        long[] sum = {0};
        Event.forEach(pending, event -> {
            sum[0] += Atlas.scramble(Atlas.scramble(Atlas.scramble(event.time()) + event.route()) + event.serial());
            if (event.payload() != null) {
                carrying.add(event);
            }
        });
        atlas.mix(sum[0]);
        carrying.sort(Event.IN_EVENT_ORDER);
        carrying.forEach(event -> atlas.chart(event.target(), requireNonNull(event.payload())));
        return atlas.fingerprint();
    }

    /** Returns the first worker of each node, and after those the number of workers. */
    private int[] countWorkers(int here, long fingerprint) {
        long[] starts = new long[link.size() + 1];
        starts[CALLER + 1] = here;
        Packet answer = poll(
                FrameReceiver.letter().putLong(fingerprint).putInt(here),
                (node, hello) -> {
                    if (hello.getLong() != fingerprint) {
                        throw new SimulationException(
                                "[cluster] " + link.name(node) + " has built another model than this one. Give every"
                                        + " node the same files, and build the model from its arguments alone.",
                                null);
                    }
                    starts[node + 1] = starts[node] + hello.getInt();
                },
                () -> FrameReceiver.letter().putLongs(starts, starts.length));
        return Arrays.stream(answer.getLongs()).mapToInt(Math::toIntExact).toArray();
    }

    /** Every other node writes to the caller, which reads each letter in turn, and then gives all one answer. */
    private Packet poll(Packet letter, BiConsumer<Integer, Packet> reader, Supplier<Packet> answer) {
        if (link.self() != CALLER) {
            link.send(CALLER, letter.take());
            return receiver.await(CALLER);
        }
        others().forEach(node -> reader.accept(node, receiver.await(node)));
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
    public StopReason run(TimeWarp timeWarp, long endTime, RunTotals totals) {
        NodeResult result = new NodeResult(processes, pending, receiver, vocabulary.isStateRead());
        try {
            result.add(requireNonNullElse(timeWarp.run(endTime, Long.MAX_VALUE, totals), StopReason.INTERRUPTED));
        } catch (ProcessFailure failure) {
            result.add(failure);
        }
        Ambient.enter(null);
        if (link.self() != CALLER) {
            link.send(CALLER, result.write(totals));
            throw new Network.Dismissed();
        }
        others().forEach(node -> result.read(node, receiver.await(node), totals));
        totals.threads = timeWarp.workers();
        totals.method = "Time Warp";
        totals.note = link.size() + " nodes";
        return result.reason();
    }

    @Override
    public void close() {
        try (pool) {
            link.close();
        }
    }
}
