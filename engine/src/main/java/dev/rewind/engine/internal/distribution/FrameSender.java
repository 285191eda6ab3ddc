package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.timewarp.Channel;
import dev.rewind.engine.internal.timewarp.FarWorkers;
import dev.rewind.engine.internal.timewarp.SpeculativeExecutor;
import dev.rewind.engine.spi.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Sends what one worker has for other nodes, in frames: its events and anti-events, its committed effects, and then its
 * report. A frame costs as much as hundreds of events, so a busy worker sends few. Only that worker's thread uses it.
 */
final class FrameSender implements FarWorkers.Uplink {
    /** In place of a round: no frame follows. */
    static final long LAST = -1;

    private static final long NO_REPORT = 0;
    /** The time between the reports of a worker that has work, and room for it. At 3 ms, frames took a fifth of its core. */
    private static final long PACE_NANOS = 7_000_000;
    /** About what a frame costs to send. */
    private static final long FRAME_NANOS = 500_000;

    private static final long NAP_NANOS = 500_000;

    private final FrameReceiver receiver;
    private final FrameReceiver.Plan plan;
    private final int worker;
    private final SpeculativeExecutor executor;
    private final Channel[] outboxes;
    private final Packet frame = new Packet();
    private final List<Effect> effects = new ArrayList<>();
    private final Events leaving = new Events();
    private final IntConsumer packing = this::pack;
    private final Parcel parcel;
    private long sentAt = System.nanoTime();
    private long reportedAt = sentAt;
    private long batchesReported;
    private long frames;

    FrameSender(FrameReceiver receiver, SpeculativeExecutor executor, Channel[] outboxes) {
        this.receiver = receiver;
        this.plan = receiver.plan();
        this.worker = executor.worker;
        this.executor = executor;
        this.outboxes = outboxes;
        parcel = new Parcel(receiver.atlas, receiver.atlas.roster());
    }

    @Override
    public Consumer<Effect> begin() {
        plan.threads.set(worker - plan.first, Thread.currentThread());
        return receiver.link.self() == 0 ? plan.output.collector : effects::add;
    }

    @Override
    public long spentNanos() {
        return frames * FRAME_NANOS;
    }

    @Override
    public boolean isDue(int limit) {
        return executor.batches - batchesReported >= limit / 4 || System.nanoTime() - reportedAt >= PACE_NANOS;
    }

    @Override
    public boolean nap() {
        if (plan.inbound.length > 1) {
            return false;
        }
        LockSupport.parkNanos(NAP_NANOS);
        return true;
    }

    @Override
    public void report(long round, BatchKey floor, boolean pause) {
        for (int node = 0; node < receiver.link.size(); node++) {
            if (node != receiver.link.self()) {
                gather(node);
                fill(node, round);
                frame.putLong(floor.time).putLong(floor.order).putInt(floor.target);
                BatchKey halt = executor.halt;
                frame.putLong(halt.time).putLong(halt.order).putInt(halt.target).putBoolean(pause);
                receiver.link.send(node, frame.take());
            }
        }
        sentAt = reportedAt = System.nanoTime();
        batchesReported = executor.batches;
    }

    @Override
    public void hurry(boolean idle) {
        long now = System.nanoTime();
        if (idle || now - sentAt >= PACE_NANOS + PACE_NANOS / 2) {
            sendAll(NO_REPORT);
            sentAt = now;
        }
    }

    @Override
    public void end() {
        sendAll(LAST);
    }

    private void sendAll(long round) {
        for (int node = 0; node < receiver.link.size(); node++) {
            if (node != receiver.link.self() && (gather(node) || round == LAST)) {
                fill(node, round);
                receiver.link.send(node, frame.take());
            }
        }
    }

    /** Returns whether there is any event for the node. */
    private boolean gather(int node) {
        for (int far = plan.shares.firstOf(node); far < plan.shares.firstOf(node + 1); far++) {
            outboxes[far].drain(leaving, packing);
        }
        return !parcel.isEmpty();
    }

    private void pack(int slot) {
        parcel.add(Event.at(leaving, slot));
        leaving.remove(slot);
    }

    private void fill(int node, long round) {
        frames++;
        if (node == Polls.CALLER) {
            effects.forEach(parcel::add);
            effects.clear();
        }
        parcel.moveTo(frame.putByte(FrameReceiver.FRAME))
                .putInt(worker)
                .putLong(executor.committed)
                .putLong(executor.rolledBack)
                .putLong(round);
    }
}
