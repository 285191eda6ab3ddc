package dev.rewind.engine.internal.sequential;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.placement.TrafficSample;
import dev.rewind.engine.internal.prefetch.Prefetch;
import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.spi.Profile;
import dev.rewind.runtime.spi.Ambient;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Handles one worker's batches in order, and logs nothing. With a single worker, that is the sequential engine. */
public class SequentialExecutor extends Executor {
    /** Batches in one call. With few, the JIT compiler compiles the loop once, and not also for entry half-way. */
    protected static final int STRETCH = 16;

    /** Stretches between looks at the clock and the interrupt flag, at most, and the time to aim at. */
    private static final int MOST_STRETCHES = 128;

    private static final long LOOK_NANOS = 100_000;

    /**
     * Not final, so that the JIT compiler does not see through it. It would compile the model's handler a second time
     * into the loop over events, and again whenever either of them first takes a rare branch.
     */
    private static MethodHandle receiving = findReceive();

    /** The actions that the present batch wants run on commit. */
    protected final List<Runnable> effects = new ArrayList<>();

    /** The events handled so far, and the time of the last. */
    protected long handled;

    protected long handledTime;

    protected final Prefetch prefetch = new Prefetch(this);
    private final Runnable spilling = this::spill;
    private final Runnable closing = this::closeCascade;
    private final Runnable sampling = this::addToSample;

    /** The effects of batches before this place have been run already, and are dropped. */
    private final BatchKey given = BatchKey.at(-1, 0);

    /** What the next effect threw when it was run before. */
    private @Nullable Throwable effectFailure;

    private @Nullable TrafficSample sample;

    /** The first time and order that are not to be handled. */
    private long endTime;

    private long endOrder;

    /** The only worker. It takes charge of every process. */
    public SequentialExecutor(ProcessControl[] processes, PendingEvents pending) {
        super(processes, pending, 0, new short[processes.length]);
        for (ProcessControl process : processes) {
            process.assignTo(this);
        }
    }

    /** One of several workers. */
    protected SequentialExecutor(ProcessControl[] processes, PendingEvents pending, int worker, short[] workerOf) {
        super(processes, pending, worker, workerOf);
    }

    /**
     * Drops the effects of the batches before a place, which have been run already, here or on another node.
     *
     * @param failure what the first effect after those threw, if it did; it is thrown again in that effect's place
     */
    public final void skipEffects(BatchKey before, @Nullable Throwable failure) {
        given.set(before);
        effectFailure = failure;
    }

    /** Notes what the next batches send, until the sample is full. */
    public final void sampleInto(@Nullable TrafficSample next) {
        sample = next == null || next.isFull() ? null : next;
    }

    /** Starts those of some processes that this node has. Returns whether one has asked to stop. */
    public final boolean start(IntPredicate which) {
        for (ProcessControl process : processes) {
            if (process.id < 0 || !which.test(process.id)) {
                continue;
            }
            enter(process.id, 0, -1);
            try {
                process.start();
            } catch (Throwable thrown) {
                throw failed(null, thrown);
            }
            finish();
        }
        return stopping;
    }

    /**
     * Runs until the model ends or the next batch is at or after a place, and returns why; or for about this many
     * nanoseconds, and returns null. An interrupt takes effect only once all effects that were given have been passed.
     */
    public final @Nullable StopReason run(BatchKey end, long nanos, RunTotals totals) {
        long began = System.nanoTime();
        long looked = began;
        long before = handled;
        endAt(end);
        try {
            int stretches = 1;
            while (true) {
                prepareStretches();
                for (int i = 0; i < stretches; i++) {
                    StopReason reason = stretch();
                    if (reason != null) {
                        return reason == StopReason.END_TIME && !hasRealEvent() ? StopReason.NO_EVENTS : reason;
                    }
                }
                if (Thread.currentThread().isInterrupted() && effectFailure == null && !given.isAfter(time, order, 0)) {
                    return StopReason.INTERRUPTED;
                }
                long now = System.nanoTime();
                if (totals.isSampleDue(now)) {
                    totals.sample(now, handledTime, handled - before, 0);
                }
                if (now - began > nanos) {
                    return null;
                }
                stretches = now - looked < LOOK_NANOS ? Math.min(MOST_STRETCHES, 2 * stretches) : (stretches + 1) / 2;
                looked = now;
            }
        } finally {
            closeCascade();
            totals.time = Math.max(totals.time, handledTime);
            totals.book(0, new Profile.Load(handled - before, 0, (System.nanoTime() - began) / 1e9, 0));
        }
    }

    /** Sets the first time and order that {@link #stretch} leaves alone. */
    protected final void endAt(BatchKey end) {
        endTime = end.time;
        endOrder = end.order;
    }

    /** Called now and then between stretches. */
    protected final void prepareStretches() {
        events.keepYoung();
        // An event in the cascade is neither sampled nor held against the end.
        if (cascades() && sample == null && endOrder == 0) {
            cascade.open();
        }
    }

    /** Leaves every pending event in the queue. */
    protected final void closeCascade() {
        cascade.close();
        spill();
    }

    /** Handles a few batches. Returns why it could not handle more, or null. */
    protected final @Nullable StopReason stretch() {
        for (int i = 0; i < STRETCH; i++) {
            int at = firstInCascade();
            int slot = Events.NONE;
            ProcessControl process;
            if (at != Events.NONE) {
                process = processes[cascade.target(at)];
                current = process.id;
                order = cascade.order(at);
                advance(process);
            } else {
                int first = queue.first();
                if (first == Events.NONE) {
                    return StopReason.NO_EVENTS;
                }
                long batchTime = events.time(first);
                long batchOrder = events.order(first);
                if (batchTime >= endTime && (batchTime > endTime || batchOrder >= endOrder)) {
                    return StopReason.END_TIME;
                }
                prefetch.ahead();
                process = processes[events.target(first)];
                enter(process.id, batchTime, batchOrder);
                advance(process);
                slot = take(first);
                if (slot == Events.NONE) {
                    leave();
                    continue;
                }
                handledTime = batchTime;
            }
            if (at != Events.NONE) {
                deliverFromCascade(process, at);
            } else {
                deliver(process, slot);
            }
            finish();
            if (stopping) {
                return StopReason.STOPPED;
            }
        }
        return null;
    }

    /** Moves a process on to the present batch. Only an event from another worker can come after it is too late. */
    private void advance(ProcessControl process) {
        if (time <= process.lastTime && (time < process.lastTime || order <= process.lastBatch)) {
            throw new StragglerException();
        }
        process.lastTime = time;
        process.lastBatch = order;
        process.load++;
    }

    /** The cascade's first event, unless the queue has an earlier one. A batch that may be in both goes to the queue. */
    private int firstInCascade() {
        if (cascade.isEmpty()) {
            return Events.NONE;
        }
        int at = cascade.first();
        int rival = queue.firstAtHand();
        if (rival == Events.NONE || events.time(rival) != time || events.order(rival) > cascade.order(at)) {
            return at;
        }
        if (events.order(rival) == cascade.order(at)) {
            OutOfLine.run(spilling);
        } else if (cascade.isFull()) {
            // Too many events share this time for the cascade to help.
            OutOfLine.run(closing);
        }
        return Events.NONE;
    }

    private void spill() {
        cascade.spill(time, events, queue);
    }

    private void deliverFromCascade(ProcessControl process, int first) {
        long route = 0;
        Object payload = null;
        try {
            int at = first;
            do {
                int port = cascade.port(at);
                route = cascade.route(at);
                payload = cascade.remove(at);
                handled++;
                receiving.invokeExact(process, port, payload);
                if (stopping) {
                    return;
                }
                at = cascade.isEmpty() ? Events.NONE : cascade.first();
            } while (at != Events.NONE && cascade.order(at) == order && cascade.target(at) == current);
            process.fire();
        } catch (Throwable thrown) {
            throw failed(Delivery.of(route, payload), thrown);
        }
    }

    /** Hands a process the events of a batch, given the first, and fires it. */
    void deliver(ProcessControl process, int first) {
        long route = 0;
        Object payload = null;
        try {
            int slot = first;
            do {
                int port = events.port(slot);
                route = events.route(slot);
                payload = events.payload(slot);
                events.remove(slot);
                handled++;
                receiving.invokeExact(process, port, payload);
                if (stopping) {
                    return;
                }
                slot = nextInBatch();
            } while (slot != Events.NONE);
            process.fire();
        } catch (Throwable thrown) {
            throw failed(Delivery.of(route, payload), thrown);
        }
    }

    private static MethodHandle findReceive() {
        try {
            MethodType type = MethodType.methodType(void.class, int.class, Object.class);
            return MethodHandles.lookup().findVirtual(ProcessControl.class, "receive", type);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a process has no receive method", impossible);
        }
    }

    /** Whether events for the present time may go round the queue. */
    boolean cascades() {
        return true;
    }

    @Override
    public void consumed(int slot) {
        events.remove(slot);
    }

    @Override
    public final void onCommit(Runnable action) {
        effects.add(action);
    }

    /** Ends the present batch, and returns its failure. */
    final ProcessFailure failed(@Nullable Delivery delivery, Throwable thrown) {
        ProcessFailure failure = new ProcessFailure(current, time, delivery, thrown);
        finish();
        return failure;
    }

    private void finish() {
        if (sample != null) {
            OutOfLine.run(sampling);
        }
        while (sentCount > 0) {
            dispatch(sent[--sentCount]);
        }
        int process = current;
        leave();
        if (!effects.isEmpty()) {
            try {
                commitEffects(process);
            } finally {
                effects.clear();
            }
        }
    }

    private void addToSample() {
        TrafficSample growing = requireNonNull(sample);
        growing.addBatch(time, order);
        for (int i = 0; i < sentCount; i++) {
            growing.addMessage(current, events.target(sent[i]), events.time(sent[i]) - time);
        }
        sampleInto(growing);
    }

    /** Sends on an event of the batch that has just ended. */
    protected void dispatch(int slot) {
        queue.add(slot, events.time(slot));
    }

    /** Deals with the effects of the batch that a process has just handled. */
    protected void commitEffects(int process) {
        if (given.isAfter(time, order, process)) {
            return;
        }
        if (effectFailure != null) {
            SequentialExecutor.<RuntimeException>rethrow(effectFailure);
        }
        Ambient.Host host = Ambient.enter(null);
        try {
            for (int i = 0; i < effects.size(); i++) {
                effects.get(i).run();
            }
        } finally {
            Ambient.enter(host);
        }
    }

    /** Throws anything as it is. */
    @SuppressWarnings("unchecked") // Passes on a checked exception that the model threw undeclared.
    public static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
