package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.prefetch.Prefetch;
import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.ConflictCounts;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.barrier.Writes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Time Warp for the processes of one worker: handles batches, undoes them, and commits them. Only that worker's thread
 * uses it during a phase.
 *
 * <p>A straggler or an anti-event simply joins the queue. When it comes first, and its process has gone past it, that
 * process alone is rolled back: no mutable object belongs to two processes, so their parts of the journal commute.
 */
public final class SpeculativeExecutor extends Executor {
    /**
     * A batch that stopped the run or threw, if it commits.
     *
     * @param undelivered the rest of the batch
     */
    record Halt(long record, @Nullable ProcessFailure failure, int process, List<Integer> undelivered) {
        /** Whether the batch failed only because it stored something that the journal cannot log. */
        boolean onlyIfLogged() {
            return failure != null && failure.getCause() instanceof Refusal refusal && refusal.onlyIfLogged();
        }
    }

    final Journal journal = new Journal();
    final BatchLog log = new BatchLog();
    final ConflictCounts conflicts = new ConflictCounts();

    /** The least that has been sent to other workers since the last report. */
    final BatchKey leastSent = new BatchKey();

    /** The first live halt. Nothing after it is worth running. */
    public final BatchKey halt = new BatchKey();

    private final Channel[] outboxes;
    private final Prefetch prefetch = new Prefetch(this);
    private final List<Effect> effects = new ArrayList<>();
    private final List<Halt> halts = new ArrayList<>();
    private final Runnable makingWay = this::undoForFirst;
    private long effectCount;
    private int window;

    /** Counts for the phase. */
    public long batches;

    public long committed;
    public long rolledBack;
    long undoneBatches;
    long lastCommitTime;

    SpeculativeExecutor(
            ProcessControl[] processes, PendingEvents pending, int index, Placement placement, Channel[] outboxes) {
        super(processes, pending, index, placement.table());
        this.outboxes = outboxes;
    }

    /**
     * Takes up to a number of steps, each a batch or a rollback, and returns how many it took.
     *
     * @param window how many uncommitted batches there may be, unless the next one is known to be safe
     * @param safe global virtual time
     *
     */
    int run(int steps, int window, long endTime, BatchKey safe) {
        this.window = window;
        long horizon = Math.min(endTime - 1, halt.time);
        for (int step = 0; step < steps; step++) {
            int first = queue.first();
            if (first == Events.NONE) {
                return step;
            }
            long batchTime = events.time(first);
            long batchOrder = events.order(first);
            ProcessControl process = processes[events.target(first)];
            if (batchTime >= horizon && (batchTime >= endTime || halt.isBefore(batchTime, batchOrder, process.id))) {
                return step;
            }
            if (batchTime <= process.lastTime && makeWay()) {
                return step + 1;
            }
            if (log.size() >= window && safe.isBefore(batchTime, batchOrder, process.id)) {
                return step + (makeWay() ? 1 : 0);
            }

            prefetch.ahead();
            enter(process.id, batchTime, batchOrder);
            if (!handle(process, first)) {
                return step + 1;
            }
        }
        return steps;
    }

    /** Returns false if the batch halts the run. */
    private boolean handle(ProcessControl process, int first) {
        log.open(process, time, order, journal.begin());
        process.load++;
        batches++;
        int delivered = 0;
        ProcessFailure failure = null;
        int slot = take(first);
        int last = slot;
        try {
            while (slot != Events.NONE) {
                log.note(slot, BatchLog.TAKEN);
                delivered++;
                last = slot;
                deliver(process, slot);
                slot = stopping ? Events.NONE : nextInBatch();
            }
            if (delivered > 0 && !stopping) {
                process.fire();
            }
        } catch (Throwable thrown) {
            failure = new ProcessFailure(current, time, Delivery.of(events.route(last), events.payload(last)), thrown);
        }
        while (sentCount > 0) {
            dispatch(sent[--sentCount]);
        }
        log.close(delivered);
        boolean halting = stopping || failure != null;
        if (halting) {
            hold(failure);
        }
        leave();
        return !halting;
    }

    private void deliver(ProcessControl process, int slot) {
        Object payload = events.payload(slot);
        Checkpoint owner = process.owner;
        if (payload != null && owner != null) {
            // The handler may change its message, and must find it unchanged if it is run again.
            Writes.adopt(owner, payload);
        }
        process.receive(events.port(slot), payload);
    }

    /** The rest of the batch is taken too: left in the queue, it would look like a straggler. */
    private void hold(@Nullable ProcessFailure failure) {
        List<Integer> undelivered = new ArrayList<>();
        for (int slot = nextInBatch(); slot != Events.NONE; slot = nextInBatch()) {
            log.note(slot, BatchLog.TAKEN);
            undelivered.add(slot);
        }
        halts.add(new Halt(log.top - 1, failure, current, undelivered));
        halt.lower(time, order, current);
        stopping = false;
    }

    private void dispatch(int slot) {
        int receiver = workerOf[events.target(slot)];
        if (receiver == worker) {
            queue.add(slot, events.time(slot));
            log.note(slot, BatchLog.SENT_LOCAL);
        } else {
            sendTo(
                    receiver,
                    events.time(slot),
                    events.order(slot),
                    events.route(slot),
                    events.serial(slot),
                    events.payload(slot));
            log.note(slot, BatchLog.SENT_REMOTE);
        }
    }

    private void sendTo(int receiver, long time, long order, long route, long serial, @Nullable Object payload) {
        outboxes[receiver].add(time, order, route, serial, payload);
        leastSent.lower(time, order, Events.targetOf(route));
    }

    @Override
    public void consumed(int slot) {
        log.note(slot, BatchLog.TAKEN);
    }

    @Override
    public void onCommit(Runnable action) {
        effects.add(new Effect(time, order, current, log.top - 1, effectCount++, action));
    }

    /** Undoes whatever is in the way of the first event. Returns whether there was anything. */
    private boolean makeWay() {
        long before = undoneBatches;
        OutOfLine.run(makingWay);
        return undoneBatches > before;
    }

    private void undoForFirst() {
        int late = queue.firstAtHand();
        ProcessControl process = processes[events.target(late)];
        int sender = events.sender(late);
        long before = rolledBack;
        if (rollBack(process, events.time(late), events.order(late))) {
            conflicts.add(sender, process.id, rolledBack - before);
        } else if (log.size() >= window) {
            unblock(events.time(late));
        }
    }

    /** Undoes a process's batches from a time and order on. Returns whether there were any. */
    private boolean rollBack(ProcessControl process, long fromTime, long fromOrder) {
        long before = undoneBatches;
        while (process.lastBatch >= log.head) {
            long recordTime = log.get(process.lastBatch, BatchLog.TIME);
            process.lastTime = recordTime;
            if (recordTime < fromTime
                    || (recordTime == fromTime && log.get(process.lastBatch, BatchLog.ORDER) < fromOrder)) {
                break;
            }
            undoLast(process);
        }
        return undoneBatches > before;
    }

    /**
     * The log frees its records in the order of handling. If the oldest is far in the future and the window is full,
     * earlier work could only crawl, so that record is undone.
     */
    private void unblock(long nextTime) {
        long oldest = log.head;
        long middle = log.head + log.size() / 2;
        if (!log.isLive(oldest)
                || log.get(oldest, BatchLog.TIME) <= nextTime
                || log.get(middle, BatchLog.TIME) > log.get(oldest, BatchLog.TIME)) {
            return;
        }
        rollBack(processes[log.target(oldest)], log.get(oldest, BatchLog.TIME), log.get(oldest, BatchLog.ORDER));
    }

    private void undoLast(ProcessControl process) {
        long record = process.lastBatch;
        journal.undo(log.get(record, BatchLog.JOURNAL), log.end(record, BatchLog.JOURNAL, journal.position()));
        long trailEnd = log.end(record, BatchLog.TRAIL, log.trailTop);
        for (long position = log.get(record, BatchLog.TRAIL); position < trailEnd; position++) {
            int entry = log.takeFromTrail(position);
            int slot = entry >>> 2;
            if ((entry & 3) == BatchLog.TAKEN) {
                queue.put(slot);
            } else {
                cancel(slot, (entry & 3) == BatchLog.SENT_LOCAL);
            }
        }
        process.counter = log.get(record, BatchLog.COUNTER);
        process.word = log.get(record, BatchLog.WORD);
        process.rounding = log.rounding(record);
        process.lastBatch = log.get(record, BatchLog.PREVIOUS);
        process.incarnation++;
        rolledBack += log.delivered(record);
        undoneBatches++;
        log.kill(record);
        if (!halts.isEmpty()) {
            forgetUndoneHalts();
        }
    }

    private void cancel(int slot, boolean local) {
        long sentTime = events.time(slot);
        long route = events.route(slot);
        long anti = Events.anti(events.serial(slot));
        if (local) {
            queue.put(events.add(sentTime, events.order(slot), route, anti, null));
        } else {
            sendTo(workerOf[Events.targetOf(route)], sentTime, events.order(slot), route, anti, null);
            events.remove(slot);
        }
    }

    private void forgetUndoneHalts() {
        halts.removeIf(each -> !log.isLive(each.record()));
        halt.setNever();
        for (Halt each : halts) {
            long record = each.record();
            halt.lower(log.get(record, BatchLog.TIME), log.get(record, BatchLog.ORDER), log.target(record));
        }
    }

    /** Gives up the means to undo the batches before a place, and hands over their effects. */
    void commit(BatchKey before, Consumer<Effect> output) {
        if (!effects.isEmpty()) {
            effects.removeIf(effect -> {
                boolean live = log.isLive(effect.record());
                if (live && effect.isBefore(before)) {
                    output.accept(effect);
                    return true;
                }
                return !live;
            });
        }
        long record = log.head;
        for (; record < log.top && (!log.isLive(record) || log.isBefore(record, before)); record++) {
            int delivered = log.delivered(record);
            committed += delivered;
            if (delivered > 0) {
                lastCommitTime = Math.max(lastCommitTime, log.get(record, BatchLog.TIME));
            }
        }
        if (record > log.head) {
            journal.forget(record == log.top ? journal.position() : log.get(record, BatchLog.JOURNAL));
            log.dropBefore(record, events);
        }
    }

    /** Ends a phase: undoes every batch from a place on, and commits the rest. Returns the halt among those, if any.
     *
     * @param canGoOnAlone whether to undo a batch that only the journal refused, so that it can run again without one
     */
    @Nullable
    Halt settle(BatchKey place, Consumer<Effect> output, boolean canGoOnAlone) {
        for (long record = log.top - 1; record >= log.head; record--) {

            if (log.isLive(record) && !log.isBefore(record, place)) {
                undoLast(processes[log.target(record)]);
            }
        }
        Halt real = halts.isEmpty() ? null : halts.remove(0);
        if (real != null && canGoOnAlone && real.onlyIfLogged()) {
            undoLast(processes[real.process()]);
        } else if (real != null) {
            for (int slot : real.undelivered()) {
                long slotTime = events.time(slot);
                int copy = events.add(
                        slotTime, events.order(slot), events.route(slot), events.serial(slot), events.payload(slot));
                queue.put(copy);
            }
        }
        halt.setNever();
        commit(new BatchKey(), output);
        return real;
    }
}
