package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.threads.Backoff;
import dev.rewind.runtime.spi.Ambient;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's loop in a phase: a slice of batches, then an exchange of events and reports with the others. Nothing
 * shared is touched in between.
 */
final class TimeWarpWorker {
    /** Steps in one call: few, for the same reason as in {@link SequentialExecutor}. */
    private static final int STRETCH = 16;

    /** A round over several nodes takes longer than on one, so the limit is this many times as high. */
    private static final int WIDER = 4;

    final SpeculativeExecutor executor;
    final Inbox inbox;

    /** Global virtual time, as this worker last saw it. At the end of a phase, the place where the phase ended. */
    final BatchKey safe = new BatchKey();

    /** The first halt that anyone reported in the last round. */
    private final BatchKey halt = new BatchKey();

    private final int index;
    private final Channel[] outboxes;
    /** Null on one machine. */
    private final FarWorkers.@Nullable Uplink uplink;

    private final OptimismLimit limit = new OptimismLimit();
    private final BatchKey floor = new BatchKey();

    /** The global virtual time of the round before: every worker has handed over its effects up to there. */
    private final BatchKey previous = new BatchKey();

    private final Runnable working = this::work;
    private final Runnable trading = this::trade;
    private final Runnable concluding = this::nextRound;
    private final Runnable receiving = this::receive;

    @SuppressWarnings("NullAway.Init") // Set when a phase begins.
    private TimeWarpPhase phase;

    @SuppressWarnings("NullAway.Init") // Set when a phase begins.
    private Consumer<Effect> collector;

    private long round;

    /** How many workers are known to have reported for the round. */
    private int reported;

    private int lastSteps;

    /** How many slices in a row have found nothing to do, and since when. */
    private long idle;

    private long idleSince;
    private boolean over;

    long idleNanos;

    /** The halt that ended the phase, if it was this worker's. */
    SpeculativeExecutor.@Nullable Halt ownHalt;

    TimeWarpWorker(
            int index,
            SpeculativeExecutor executor,
            Inbox inbox,
            Channel[] outboxes,
            FarWorkers.@Nullable Uplink uplink) {
        this.uplink = uplink;
        this.index = index;
        this.executor = executor;
        this.inbox = inbox;
        this.outboxes = outboxes;
    }

    /** Takes part in a phase until all agree that it is over, or one has broken down. */
    void run(TimeWarpPhase phase) {
        Ambient.enter(executor);
        executor.journal.setOn(true);
        safe.set(-1, 0, 0);

        idleNanos = 0;
        ownHalt = null;
        collector = uplink == null ? phase.output.collector : uplink.begin();
        report(phase, 1);
        if (loop(phase)) {
            ownHalt = executor.settle(safe, collector, uplink == null);
            flush();
            if (uplink != null) {
                uplink.end();
            }
        }
        executor.journal.setOn(false);
    }

    private boolean loop(TimeWarpPhase running) {
        phase = running;
        round = 1;
        reported = 0;
        idle = 0;
        over = false;
        while (!over) {
            OutOfLine.run(working);
            OutOfLine.run(trading);
        }
        idleNanos += idle > 0 ? System.nanoTime() - idleSince : 0;
        return !running.isBroken();
    }

    private void work() {
        if (executor.events.keepYoung()) {
            executor.journal.renew();
        }
        int slice = limit.slice();
        int width = width();
        int steps = 0;
        for (int taken = 1; taken > 0 && steps < slice; steps += taken) {
            taken = executor.run(Math.min(STRETCH, slice - steps), width, phase.endTime, safe);
        }
        lastSteps = steps;
    }

    private int width() {
        return uplink == null ? limit.size() : WIDER * limit.size();
    }

    private void trade() {
        long lost = uplink == null ? idleNanos : idleNanos + uplink.spentNanos();
        limit.observe(executor.batches, executor.undoneBatches, lost, executor.log.size() >= width());
        flush();
        if (lastSteps == 0 && idle++ == 0) {
            idleSince = System.nanoTime();
        } else if (lastSteps > 0 && idle > 0) {
            idleNanos += System.nanoTime() - idleSince;
            idle = 0;
        }
        reported = phase.rounds.firstMissing(round, reported);
        if (reported == phase.workers && (uplink == null || idle > 0 || uplink.isDue(width()))) {
            OutOfLine.run(concluding);
        } else {
            if (uplink != null && idle <= 1) {
                uplink.hurry(idle > 0);
            }
            over = idle > 0 && !await();
            OutOfLine.run(receiving);
        }
    }

    private void nextRound() {
        over = !conclude();
        if (!over) {
            OutOfLine.run(receiving);
            report(phase, ++round);
            reported = 0;
        }
    }

    /** Acts on a complete round. Returns false if it ends the phase. */
    private boolean conclude() {
        previous.set(safe);
        boolean pause = phase.rounds.read(round, safe, halt);
        if (safe.isAfter(halt)) {
            safe.set(halt.time, halt.order, halt.target + 1);
            return false;
        }
        if (safe.time >= phase.endTime || pause) {
            return false;
        }
        executor.commit(safe, collector);
        if (index == 0) {
            phase.output.emit(previous);
        }

        return true;
    }

    private void report(TimeWarpPhase phase, long round) {
        Events events = executor.events;
        floor.set(executor.leastSent);
        executor.leastSent.setNever();
        int first = executor.queue.first();
        if (first != Events.NONE) {
            floor.lower(events.time(first), events.order(first), events.target(first));
        }
        inbox.lower(floor);
        boolean pause = index == 0 && phase.isDue();
        phase.rounds.report(index, round, floor, executor.halt, pause);
        if (uplink != null) {
            uplink.report(round, floor, pause);
        }
    }

    private void receive() {
        inbox.receive(idle > 0);
    }

    private void flush() {
        for (Channel outbox : outboxes) {
            outbox.flush();
        }
    }

    /** Waits a little. Returns false if the worker must give up. */
    private boolean await() {
        if (uplink != null && uplink.nap()) {
            return !phase.isBroken();
        }
        if (Backoff.pause(System.nanoTime() - idleSince, phase.crowded)) {
            phase.watchdog.waiting();
        }
        return !phase.isBroken();
    }
}
