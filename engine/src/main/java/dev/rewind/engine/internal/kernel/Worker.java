package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.internal.queue.Channel;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.OutOfLine;
import dev.rewind.runtime.internal.Ambient;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's loop in a phase: a slice of batches, then an exchange of events and reports with the others. Nothing
 * shared is touched in between.
 */
final class Worker {
    /** Steps in one call: few, for the same reason as in {@link Sequential}. */
    private static final int STRETCH = 16;

    private static final long SPIN_NANOS = 15_000;
    private static final long YIELD_NANOS = 1_500_000;
    private static final long NAP_NANOS = 50_000;

    final Speculator speculator;
    final Inbox inbox;

    /** Global virtual time, as this worker last saw it. At the end of a phase, the place where the phase ended. */
    final Key safe = new Key();

    /** The first halt that anyone reported in the last round. */
    private final Key halt = new Key();

    private final int index;
    private final Channel[] outboxes;
    /** Null on one machine. */
    private final @Nullable Courier courier;

    private final Window window = new Window();
    private final Key floor = new Key();

    /** The global virtual time of the round before: every worker has handed over its effects up to there. */
    private final Key previous = new Key();

    private final Key settled = new Key();

    private final Runnable working = this::work;
    private final Runnable trading = this::trade;
    private final Runnable concluding = this::nextRound;
    private final Runnable receiving = this::receive;

    @SuppressWarnings("NullAway.Init") // Set when a phase begins.
    private Phase phase;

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
    Speculator.@Nullable Halt ownHalt;

    Worker(int index, Speculator speculator, Inbox inbox, Channel[] outboxes, @Nullable Courier courier) {
        this.courier = courier;
        this.index = index;
        this.speculator = speculator;
        this.inbox = inbox;
        this.outboxes = outboxes;
    }

    /** Takes part in a phase until all agree that it is over, or one has broken down. */
    void run(Phase phase) {
        Ambient.enter(speculator);
        speculator.journal.setOn(true);
        safe.set(-1, 0, 0);
        settled.set(safe);
        idleNanos = 0;
        ownHalt = null;
        collector = courier == null ? phase.output.collector : courier.begin();
        report(phase, 1);
        if (loop(phase)) {
            ownHalt = speculator.settle(safe, collector);
            flush();
            if (courier != null) {
                courier.end();
            }
        }
        speculator.journal.setOn(false);
    }

    private boolean loop(Phase running) {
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
        int slice = window.slice();
        int width = width();
        int steps = 0;
        for (int taken = 1; taken > 0 && steps < slice; steps += taken) {
            taken = speculator.run(Math.min(STRETCH, slice - steps), width, phase.endTime, safe, settled);
        }
        lastSteps = steps;
    }

    private int width() {
        return courier == null ? window.size() : Courier.WIDER * window.size();
    }

    private void trade() {
        long lost = courier == null ? idleNanos : idleNanos + courier.spentNanos();
        window.observe(speculator.batches, speculator.undoneBatches, lost, speculator.log.size() >= width());
        flush();
        if (lastSteps == 0 && idle++ == 0) {
            idleSince = System.nanoTime();
        } else if (lastSteps > 0 && idle > 0) {
            idleNanos += System.nanoTime() - idleSince;
            idle = 0;
        }
        reported = phase.rounds.firstMissing(round, reported);
        if (reported == phase.workers && (courier == null || idle > 0 || courier.isDue(width()))) {
            OutOfLine.run(concluding);
        } else {
            if (courier != null && idle <= 1) {
                courier.hurry(idle > 0);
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
        speculator.commit(safe, collector);
        if (index == 0) {
            phase.output.emit(previous);
        }
        if (phase.hasIrrevocable) {
            phase.output.readEmitted(settled);
            if (inbox.holdsUpTo(safe)) {
                inbox.receiveAll();
            }
        }
        return true;
    }

    private void report(Phase phase, long round) {
        Events events = speculator.events;
        floor.set(speculator.leastSent);
        speculator.leastSent.setNever();
        int first = speculator.queue.first();
        if (first != Events.NONE) {
            floor.lower(events.time(first), events.order(first), events.target(first));
        }
        inbox.lower(floor);
        boolean pause = index == 0 && phase.isDue();
        phase.rounds.report(index, round, floor, speculator.halt, pause);
        if (courier != null) {
            courier.report(round, floor, pause);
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

    /** Spins, then yields, then sleeps, so that more threads than cores only slow the run. False if it must give up. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding is the point: the awaited worker may need this core.
    private boolean await() {
        if (courier != null && courier.nap()) {
            return !phase.isBroken();
        }
        long waited = System.nanoTime() - idleSince;
        if (waited > YIELD_NANOS) {
            LockSupport.parkNanos(NAP_NANOS);
            phase.watchdog.waiting(reported, round);
        } else if (phase.crowded || waited > SPIN_NANOS) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
        return !phase.isBroken();
    }
}
