package dev.rewind.engine.internal.windows;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.sequential.StragglerException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The processes of one worker, run through a window as the sequential engine would run them. What they send to other
 * workers, and their effects, wait for the next meeting. One thread at a time uses it.
 */
final class WindowWorker extends SequentialExecutor {
    /** A round is broken off after this many batches, so that output and interrupts never wait long for a meeting. */
    private static final int MOST_STRETCHES_A_ROUND = (1 << 16) / STRETCH;

    /** The delays of what it has sent to other workers in this phase. */
    final CrossingDelays delays = new CrossingDelays();

    /** The events that it has handled in windows that are complete, and the time of the last. */
    long committed;

    long committedTime;
    long busyNanos;

    /** Whether an event came too late for one of its processes. */
    boolean straggled;

    private final PendingEvents pending;

    /** By the parity of the round, by sender and by receiver. A sender makes an outbox when it first needs it. */
    private final @Nullable Outbox[][][] outboxes;

    private final List<List<Effect>> held = List.of(new ArrayList<>(), new ArrayList<>());
    private final BatchKey leastSent = new BatchKey();
    private final Runnable sending = this::sendAway;
    private long lastTurnEnded = System.nanoTime();

    /** The latest times to which it has come, and at which it has handled an event. */
    private long reached;

    private long latestHandled;
    private int parity;
    private int leaving;
    private long effectCount;

    WindowWorker(
            ProcessControl[] processes,
            PendingEvents pending,
            int worker,
            short[] workerOf,
            @Nullable Outbox[][][] outboxes) {
        super(processes, pending, worker, workerOf);
        this.pending = pending;
        this.outboxes = outboxes;
    }

    /** Queues what the other workers sent this one in a round that has ended. */
    void receive(long round) {
        for (@Nullable Outbox[] sender : outboxes[(int) round & 1]) {
            Outbox outbox = sender[worker];
            if (outbox != null) {
                outbox.deliver(events, queue);
            }
        }
    }

    /** Hands over what it has sent to the workers of other nodes in a round that has ended. */
    void sendFar(long round, FarWindows far) {
        @Nullable Outbox[] own = outboxes[(int) round & 1][worker];
        for (int receiver = 0; receiver < own.length; receiver++) {
            Outbox outbox = own[receiver];
            if (outbox != null && !far.isHere(receiver)) {
                outbox.sendTo(far);
            }
        }
    }

    /** Empties its outboxes of a round, once every receiver has read them. */
    void clearOutboxes(long round) {
        for (Outbox outbox : outboxes[(int) round & 1][worker]) {
            if (outbox != null) {
                outbox.clear();
            }
        }
    }

    /** Handles its batches before the end of a window, and adds the outcome to a report. */
    void work(long round, BatchKey end, Meeting.Report report) {
        parity = (int) round & 1;
        leastSent.setNever();
        endAt(end);
        prepareStretches();
        StopReason reason = null;
        try {
            for (int i = 0; reason == null && i < MOST_STRETCHES_A_ROUND; i++) {
                reason = stretch();
            }
        } catch (ProcessFailure | StragglerException failure) {
            // An exception may come of a state that never really occurs. Doing the window again in order will tell.
            straggled = failure instanceof StragglerException;
            leave();
            report.flags |= Meeting.FAILED;
            return;
        }
        closeCascade();
        report.flags |= reason == StopReason.STOPPED ? Meeting.FAILED : reason == null ? Meeting.OVERFULL : 0;
        report.flags |= held.get(parity).isEmpty() ? 0 : Meeting.EFFECTS;
        // A straggler takes the worker back in time.
        reached = Math.max(reached, time);
        latestHandled = Math.max(latestHandled, handledTime);
        report.reached = Math.max(report.reached, reached);
        report.floor.lower(leastSent.time, leastSent.order, 0);
        pending.lower(report.floor);
    }

    /** Books a turn that it has had, between two readings of the clock. */
    void spent(long from, long to) {
        busyNanos += to - from;
        lastTurnEnded = to;
    }

    /** Says that a turn begins. */
    void resume(long now) {
        prefetch.skip(now - lastTurnEnded);
    }

    /** Says that the window is complete, so that all it has handled stands. */
    void commit() {
        committed = handled;
        committedTime = latestHandled;
    }

    /** The events that it has handled, whether or not they stand. */
    long handled() {
        return handled;
    }

    /** The effects of a round that has ended. The first thread takes them before it arrives at the next meeting. */
    List<Effect> effectsOf(long round) {
        return held.get((int) round & 1);
    }

    @Override
    protected void dispatch(int slot) {
        if (workerOf[events.target(slot)] == worker) {
            queue.add(slot, events.time(slot));
        } else {
            leaving = slot;
            OutOfLine.run(sending);
        }
    }

    private void sendAway() {
        int slot = leaving;
        int target = events.target(slot);
        @Nullable Outbox[] own = outboxes[parity][worker];
        Outbox outbox = own[workerOf[target]];
        if (outbox == null) {
            own[workerOf[target]] = outbox = new Outbox();
        }
        outbox.add(events, slot);
        leastSent.lower(events.time(slot), events.order(slot), 0);
        delays.add(current, target, events.time(slot) - time);
        events.remove(slot);
    }

    @Override
    protected void commitEffects(int process) {
        for (Runnable action : effects) {
            held.get(parity).add(new Effect(time, order, process, 0, effectCount++, action));
        }
    }
}
