package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.timewarp.Channel;
import dev.rewind.engine.internal.timewarp.FarWorkers;
import dev.rewind.engine.internal.timewarp.GvtRounds;
import dev.rewind.engine.internal.timewarp.SpeculativeExecutor;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Packet;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One node's end of a run on several. It puts the events and reports of the other nodes' workers where a worker on this
 * machine would have, and in the same order, so {@link GvtRounds} counts what is in flight without knowing of nodes: a
 * report is only seen after the events that were sent before it.
 */
final class FrameReceiver implements Link.Receiver {
    /** The first byte of a message: a {@link FrameSender}'s frame, or a letter for the thread that called {@code run}. */
    static final int FRAME = 0;

    static final int LETTER = 1;

    /** The workers of all nodes, numbered node by node. */
    final class Plan implements FarWorkers {
        final Placement placement;
        final GvtRounds rounds;
        final EffectMerge output = new EffectMerge();
        /** This node's first worker. */
        final int first;
        /** For each of this node's workers, what other nodes have sent it. The link's thread is the producer. */
        final Channel[] inbound;

        final AtomicReferenceArray<Thread> threads;
        private final int[] starts;
        /** The committed and the undone events of each far worker, as of its last frame. */
        private final AtomicLongArray counts;

        private Plan(int[] starts, Placement placement) {
            this.starts = starts;
            this.placement = placement;
            first = starts[link.self()];
            rounds = new GvtRounds(placement.workers);
            inbound =
                    Stream.generate(Channel::new).limit(workersOf(link.self())).toArray(Channel[]::new);
            threads = new AtomicReferenceArray<>(inbound.length);
            counts = new AtomicLongArray(2 * placement.workers);
        }

        int firstOf(int node) {
            return starts[node];
        }

        int workersOf(int node) {
            return starts[node + 1] - starts[node];
        }

        boolean isOn(int node, int process) {
            int worker = placement.workerOf(process);
            return worker >= starts[node] && worker < starts[node + 1];
        }

        @Override
        public int firstHere() {
            return first;
        }

        @Override
        public Channel[] inbound() {
            return inbound;
        }

        @Override
        public Uplink uplink(SpeculativeExecutor executor, Channel[] outboxes) {
            return new FrameSender(FrameReceiver.this, executor, outboxes);
        }

        @Override
        public GvtRounds rounds() {
            return rounds;
        }

        @Override
        public EffectMerge effects() {
            return output;
        }

        @Override
        public boolean isBroken() {
            return loss != null;
        }

        @Override
        public void awaitEnd() {
            requireIntact();
            for (int node = 0; node < link.size(); node++) {
                for (int left = node == link.self() ? 0 : workersOf(node); left > 0; left--) {
                    await(node);
                }
            }
        }

        @Override
        public long committedElsewhere() {
            return IntStream.range(0, placement.workers)
                    .mapToLong(i -> counts.get(2 * i))
                    .sum();
        }

        @Override
        public long rolledBackElsewhere() {
            return IntStream.range(0, placement.workers)
                    .mapToLong(i -> counts.get(2 * i + 1))
                    .sum();
        }
    }

    final Link link;
    final Atlas atlas;
    private final List<Queue<Packet>> letters;
    private final BatchKey floor = new BatchKey();
    private final BatchKey halt = new BatchKey();
    private volatile @Nullable Plan plan;
    private volatile @Nullable String loss;

    FrameReceiver(Link link, Atlas atlas) {
        this.link = link;
        this.atlas = atlas;
        letters = Stream.<Queue<Packet>>generate(ArrayDeque::new)
                .limit(link.size())
                .toList();
    }

    /** Gets ready for frames, given the first worker of each node, and after those the number of workers. */
    void adopt(int[] starts, Placement placement) {
        plan = new Plan(starts, placement);
    }

    Plan plan() {
        return requireNonNull(plan);
    }

    static Packet letter() {
        return new Packet().putByte(LETTER);
    }

    /** Waits for the next letter from a node. An interrupt is kept for later, since a run only ends by agreement. */
    synchronized Packet await(int node) {
        boolean interrupted = false;
        try {
            while (letters.get(node).isEmpty()) {
                requireIntact();
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            return letters.get(node).remove();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void requireIntact() {
        String reason = loss;
        if (reason != null) {
            throw new SimulationException(reason.startsWith("[") ? reason : "[cluster] " + reason, null);
        }
    }

    @Override
    public synchronized void lose(int node, String reason) {
        loss = loss == null ? reason : loss;
        notifyAll();
    }

    @Override
    public void receive(int from, byte[] message) {
        Packet packet = new Packet(message);
        try {
            if (loss == null && (packet.getByte() == LETTER || unpack(packet, plan()))) {
                post(from, packet);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError unreadable) {
            String text = String.valueOf(unreadable.getMessage());
            lose(
                    from,
                    text.startsWith("[")
                            ? text
                            : "a message from " + link.name(from) + " is unreadable: " + unreadable);
        }
    }

    private synchronized void post(int from, Packet letter) {
        letters.get(from).add(letter);
        notifyAll();
    }

    /** Returns whether the frame is its worker's last. */
    private boolean unpack(Packet frame, Plan to) {
        long[] words = frame.getLongs();
        Decoder decoder = new Decoder(atlas, frame);
        int carrying = frame.getInt();
        for (int at = 0; at < words.length; at += 4) {
            Object payload = null;
            if (at == carrying) {
                payload = decoder.read();
                carrying = frame.getInt();
            }
            to.inbound[to.placement.workerOf(Events.targetOf(words[at + 2])) - to.first].add(
                    words[at], words[at + 1], words[at + 2], words[at + 3], payload);
        }
        for (Channel channel : to.inbound) {
            channel.flush();
        }
        for (int left = frame.getCount(); left > 0; left--) {
            to.output.collector.accept(
                    new Effect(frame.getLong(), frame.getLong(), frame.getInt(), 0, frame.getLong(), (Runnable)
                            requireNonNull(decoder.read())));
        }
        int worker = frame.getInt();
        to.counts.set(2 * worker, frame.getLong());
        to.counts.set(2 * worker + 1, frame.getLong());
        long round = frame.getLong();
        if (round > 0) {
            floor.set(frame.getLong(), frame.getLong(), frame.getInt());
            halt.set(frame.getLong(), frame.getLong(), frame.getInt());
            to.rounds.report(worker, round, floor, halt, frame.getBoolean());
        }
        for (int i = 0; i < to.threads.length(); i++) {
            LockSupport.unpark(to.threads.get(i));
        }
        return round == FrameSender.LAST;
    }
}
