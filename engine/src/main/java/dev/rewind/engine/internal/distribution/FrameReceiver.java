package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.timewarp.Channel;
import dev.rewind.engine.internal.timewarp.FarWorkers;
import dev.rewind.engine.internal.timewarp.GvtRounds;
import dev.rewind.engine.internal.timewarp.SpeculativeExecutor;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.NodeLost;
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

    /** Or the news, for the caller, that the sender has lost a node. */
    private static final int LOSS = 2;

    /** The workers of all nodes, numbered node by node. */
    final class Plan implements FarWorkers {
        final Shares shares;

        /** This node's first worker. */
        final int first;

        /** For each of this node's workers, what other nodes have sent it. The link's thread is the producer. */
        final Channel[] inbound;

        final AtomicReferenceArray<Thread> threads;

        /** These three are of the next phase of Time Warp, or the present one. */
        volatile GvtRounds rounds;

        volatile EffectMerge output;

        /** The committed and the undone events of each far worker, as of its last frame. */
        private volatile AtomicLongArray counts;

        private final Placement placement;
        private final BatchKey given;

        private Plan(Shares shares, BatchKey given) {
            this.shares = shares;
            this.given = given;
            placement = shares.placement();
            first = shares.firstOf(link.self());
            inbound = Stream.generate(Channel::new)
                    .limit(shares.workersOf(link.self()))
                    .toArray(Channel[]::new);
            threads = new AtomicReferenceArray<>(inbound.length);
            renew();
        }

        /** Gets ready for another phase, which no node begins until all have reported on the last. */
        void renew() {
            rounds = new GvtRounds(placement.workers);
            output = new EffectMerge(given);
            counts = new AtomicLongArray(2 * placement.workers);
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
                for (int left = node == link.self() ? 0 : shares.workersOf(node); left > 0; left--) {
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

    /** Whether a node has given up, or this one has, so that to try again would not help. */
    private volatile boolean refused;

    FrameReceiver(Link link, Atlas atlas) {
        this.link = link;
        this.atlas = atlas;
        letters = Stream.<Queue<Packet>>generate(ArrayDeque::new)
                .limit(link.size())
                .toList();
    }

    /** Gets ready for frames, whose effects before a place have been run. */
    Plan adopt(Shares shares, BatchKey given) {
        Plan adopted = new Plan(shares, given);
        plan = adopted;
        return adopted;
    }

    Plan plan() {
        return requireNonNull(plan);
    }

    /** Tells the caller of a loss, which it may not have noticed itself. */
    void reportLoss(NodeLost lost) {
        link.send(
                Polls.CALLER,
                new Packet()
                        .putByte(LOSS)
                        .putString(String.valueOf(lost.getMessage()))
                        .take());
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
        if (reason != null && !refused) {
            throw new NodeLost(reason);
        } else if (reason != null) {
            throw new SimulationException(reason.startsWith("[") ? reason : "[cluster] " + reason, null);
        }
    }

    @Override
    public synchronized void lose(int node, String reason) {
        loss = loss == null ? reason : loss;
        notifyAll();
    }

    @Override
    public synchronized void refuse(int node, String reason) {
        refused |= loss == null;
        lose(node, reason);
    }

    @Override
    public void receive(int from, byte[] message) {
        Packet packet = new Packet(message);
        try {
            int kind = packet.getByte();
            if (kind == LOSS) {
                lose(from, packet.getString());
            } else if (loss == null && (kind == LETTER || unpack(packet, plan()))) {
                post(from, packet);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError unreadable) {
            String text = String.valueOf(unreadable.getMessage());
            refuse(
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
        Parcel.read(
                atlas,
                frame,
                event -> to.inbound[to.placement.workerOf(event.target()) - to.first].add(
                        event.time(), event.order(), event.route(), event.serial(), event.payload()),
                to.output.collector);
        for (Channel channel : to.inbound) {
            channel.flush();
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
