package dev.rewind.engine.internal.why;

import dev.rewind.engine.Explanation;
import dev.rewind.engine.HandledEvent;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.KernelImage;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.process.ValueText;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.sequential.WatchedExecutor;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.runtime.spi.Ambient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains an event in two replays: the first finds its chain of causes, and the second looks closely at just those. */
public final class Replays {
    private static final int LONGEST_CHAIN = 5;
    private static final long LOOK_NANOS = 100_000_000;
    private static final long[] NO_CHAIN = {};

    private Replays() {}

    /** The event in a slot, which an executor is about to handle. */
    public static HandledEvent describe(KernelState state, Executor executor, int slot) {
        Object payload = executor.events.payload(slot);
        return new HandledEvent(
                state.timeAt(executor.time),
                state.roster.name(executor.events.sender(slot)),
                state.roster.name(executor.current),
                payload == null ? "" : ValueText.of(payload));
    }

    /**
     * The events that led to a failure; null if the replay does not fail alike, or is interrupted.
     *
     * @param goBack puts the processes and their events back to a moment before it
     */
    public static @Nullable Explanation ofFailure(KernelState state, Runnable goBack, ProcessFailure failure) {
        goBack.run();
        Causes causes = new Causes(failure.process);
        ProcessFailure again = replay(state, causes, failure.time + 1);
        if (again == null || again.process != failure.process || again.time != failure.time) {
            return null;
        }
        goBack.run();
        return explain(state, causes.found, failure.time + 1);
    }

    /**
     * The events that led to a process's last one up to a time. If that is before the snapshot, the replay begins at
     * the start, where the processes now are.
     */
    public static Explanation ofQuestion(KernelState state, Runnable resume, String name, double time, long endTime) {
        int process = IntStream.range(0, state.roster.size())
                .filter(id -> state.roster.name(id).equals(name))
                .findFirst()
                .orElseThrow(() -> new SimulationException(
                        "[why] no process is called " + name
                                + (state.roster.size() == 0 ? "" : ". The first is " + state.roster.name(0)) + ".",
                        null));
        long last = Math.round(time * state.ticksPerUnit) - state.origin;
        long end = last >= endTime ? endTime : last + 1;
        KernelImage start = image(state);
        resume.run();
        for (KernelImage from : state.clock.ticks() < end ? List.of(image(state), start) : List.of(start)) {
            state.replaceEvents(from.restore());
            Causes causes = new Causes(process);
            replay(state, causes, end);
            if (Thread.currentThread().isInterrupted()) {
                throw new SimulationException("[why] the replay was interrupted", null);
            } else if (causes.found.length > 0) {
                state.replaceEvents(from.restore());
                return explain(state, causes.found, end);
            }
        }
        throw new SimulationException("[why] " + name + " handles no event up to time " + time + ".", null);
    }

    private static KernelImage image(KernelState state) {
        return new KernelImage(Arrays.asList(state.roster.table()), state.gathered(), false);
    }

    private static Explanation explain(KernelState state, long[] chain, long endTime) {
        Steps steps = new Steps(state, chain);
        replay(state, steps, endTime);
        return new Explanation(List.copyOf(steps.steps));
    }

    /** Handles the events before a time, without their output. Returns the failure that ended it, if one did. */
    private static @Nullable ProcessFailure replay(KernelState state, WatchedExecutor.Watcher watcher, long endTime) {
        WatchedExecutor executor = new WatchedExecutor(state.roster.table(), state.gathered(), watcher);
        executor.skipEffects(new BatchKey(), null);
        RunTotals totals = new RunTotals(0, state.ticksPerUnit, progress -> {});
        Ambient.enter(executor);
        try {
            StopReason reason = null;
            while (reason == null && !Thread.currentThread().isInterrupted()) {
                reason = executor.run(BatchKey.at(endTime, 0), LOOK_NANOS, totals);
            }
            return null;
        } catch (ProcessFailure failure) {
            return failure;
        } finally {
            Ambient.enter(null);
        }
    }

    /** Counts the events, and keeps with each pending one the numbers of the last few that led to it. */
    private static final class Causes implements WatchedExecutor.Watcher {
        /** The chain of the process's last event. */
        long[] found = NO_CHAIN;

        private final int process;
        private final List<long[]> bySlot = new ArrayList<>();
        private long[] chain = NO_CHAIN;
        private long count;

        Causes(int process) {
            this.process = process;
        }

        @Override
        public void before(Executor executor, int slot) {
            long[] causes = slot < bySlot.size() ? bySlot.get(slot) : NO_CHAIN;
            chain = Arrays.copyOfRange(causes, Math.max(0, causes.length + 1 - LONGEST_CHAIN), causes.length + 1);
            chain[chain.length - 1] = ++count;
            found = executor.current == process ? chain : found;
        }

        @Override
        public void after(Executor executor, int firstSent) {
            for (int i = firstSent; i < executor.sentCount; i++) {
                while (bySlot.size() <= executor.sent[i]) {
                    bySlot.add(NO_CHAIN);
                }
                bySlot.set(executor.sent[i], chain);
            }
        }
    }

    /** Describes the events with some numbers. */
    private static final class Steps implements WatchedExecutor.Watcher {
        final List<Explanation.Step> steps = new ArrayList<>();

        private final KernelState state;
        private final long[] chain;
        private long count;
        private @Nullable Supplier<Explanation.Step> open;

        Steps(KernelState state, long[] chain) {
            this.state = state;
            this.chain = chain;
        }

        @Override
        public void before(Executor executor, int slot) {
            if (steps.size() < chain.length && ++count == chain[steps.size()]) {
                HandledEvent event = describe(state, executor, slot);
                FieldValues values =
                        new FieldValues(state.roster.get(executor.current).state());
                if (executor.events.port(slot) == ProcessControl.CALLBACK_PORT) {
                    values.add("callback", executor.events.payload(slot));
                }
                open = () -> new Explanation.Step(event, values.changes());
            }
        }

        @Override
        public void after(Executor executor, int firstSent) {
            if (open != null) {
                steps.add(open.get());
                open = null;
            }
        }
    }
}
