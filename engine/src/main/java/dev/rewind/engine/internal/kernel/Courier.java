package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.queue.Channel;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.internal.wire.Packet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends what one worker has for other nodes, in frames: its events and anti-events, its committed effects, and then its
 * report. A frame costs as much as hundreds of events, so a busy worker sends few. Only that worker's thread uses it.
 */
final class Courier {
    /** In place of a round: no frame follows. */
    static final long LAST = -1;
    /** A round takes longer than on one machine, so the window is this many times as wide. */
    static final int WIDER = 4;

    private static final long NO_REPORT = 0;
    /** The time between the reports of a worker that has work, and room for it. At 3 ms, frames took a fifth of its core. */
    private static final long PACE_NANOS = 7_000_000;
    /** What the window is told that a frame costs, so that it counts frames as it counts waiting. */
    private static final long FRAME_NANOS = 500_000;

    private static final long NAP_NANOS = 500_000;

    private final Exchange exchange;
    private final Exchange.Plan plan;
    private final int worker;
    private final Speculator speculator;
    private final Channel[] outboxes;
    private final Packet frame = new Packet();
    private final List<Effect> effects = new ArrayList<>();
    private final Events leaving = new Events();
    private final IntConsumer packing = this::pack;
    /** The slots of the events in the frame that have payloads, each after its place among the words. */
    private final List<Integer> carrying = new ArrayList<>();

    private long[] words = new long[1024];
    private int wordCount;
    private long sentAt = System.nanoTime();
    private long reportedAt = sentAt;
    private long batchesReported;
    private long frames;

    Courier(Exchange exchange, int worker, Speculator speculator, Channel[] outboxes) {
        this.exchange = exchange;
        this.plan = exchange.plan();
        this.worker = worker;
        this.speculator = speculator;
        this.outboxes = outboxes;
    }

    /** Has arrivals wake the calling thread. Returns where its committed effects go. */
    Consumer<Effect> begin() {
        plan.threads.set(worker - plan.first, Thread.currentThread());
        return exchange.link.self() == 0 ? plan.output.collector : effects::add;
    }

    long spentNanos() {
        return frames * FRAME_NANOS;
    }

    /** Whether a worker that has work should begin the next round now. */
    boolean isDue(int window) {
        return speculator.batches - batchesReported >= window / 4 || System.nanoTime() - reportedAt >= PACE_NANOS;
    }

    /** Sleeps until a frame comes, which leaves the core to the network. False if the worker has neighbours to watch. */
    boolean nap() {
        if (plan.inbound.length > 1) {
            return false;
        }
        LockSupport.parkNanos(NAP_NANOS);
        return true;
    }

    void report(long round, Key floor, boolean pause) {
        for (int node = 0; node < exchange.link.size(); node++) {
            if (node != exchange.link.self()) {
                gather(node);
                fill(node, round);
                frame.putLong(floor.time).putLong(floor.order).putInt(floor.target);
                Key halt = speculator.halt;
                frame.putLong(halt.time).putLong(halt.order).putInt(halt.target).putBoolean(pause);
                exchange.link.send(node, frame.take());
            }
        }
        sentAt = reportedAt = System.nanoTime();
        batchesReported = speculator.batches;
    }

    /** Sends events without a report, if the worker has nothing else to do or the round is overdue. */
    void hurry(boolean idle) {
        long now = System.nanoTime();
        if (idle || now - sentAt >= PACE_NANOS + PACE_NANOS / 2) {
            sendAll(NO_REPORT);
            sentAt = now;
        }
    }

    void end() {
        sendAll(LAST);
    }

    private void sendAll(long round) {
        for (int node = 0; node < exchange.link.size(); node++) {
            if (node != exchange.link.self() && (gather(node) || round == LAST)) {
                fill(node, round);
                exchange.link.send(node, frame.take());
            }
        }
    }

    /** Returns whether there is any event for the node. */
    private boolean gather(int node) {
        for (int far = plan.firstOf(node); far < plan.firstOf(node + 1); far++) {
            outboxes[far].drain(leaving, packing);
        }
        return wordCount > 0;
    }

    private void pack(int slot) {
        if (wordCount == words.length) {
            words = Arrays.copyOf(words, 2 * wordCount);
        }
        words[wordCount] = leaving.time(slot);
        words[wordCount + 1] = leaving.order(slot);
        words[wordCount + 2] = leaving.route(slot);
        words[wordCount + 3] = leaving.serial(slot);
        if (leaving.payload(slot) == null) {
            leaving.remove(slot);
        } else {
            carrying.add(wordCount);
            carrying.add(slot);
        }
        wordCount += 4;
    }

    private void fill(int node, long round) {
        frames++;
        frame.putByte(Exchange.FRAME).putLongs(words, wordCount);
        wordCount = 0;
        Encoder encoder = new Encoder(exchange.atlas, frame);
        for (int i = 0; i < carrying.size(); i += 2) {
            int slot = carrying.get(i + 1);
            frame.putInt(carrying.get(i));
            write(encoder, leaving.payload(slot), "a message from ", leaving.sender(slot));
            leaving.remove(slot);
        }
        carrying.clear();
        frame.putInt(-1).putInt(node == 0 ? effects.size() : 0);
        if (node == 0) {
            for (Effect effect : effects) {
                frame.putLong(effect.time())
                        .putLong(effect.order())
                        .putInt(effect.target())
                        .putLong(effect.sequence());
                write(encoder, effect.action(), "an action on commit of ", effect.target());
            }
            effects.clear();
        }
        frame.putInt(worker)
                .putLong(speculator.committed)
                .putLong(speculator.rolledBack)
                .putLong(round);
    }

    private void write(Encoder encoder, @Nullable Object value, String what, int process) {
        try {
            encoder.write(value);
        } catch (IllegalArgumentException refused) {
            throw new SimulationException(
                    "[cluster] " + what + speculator.nodes[process].name() + " " + refused.getMessage(), refused);
        }
    }
}
