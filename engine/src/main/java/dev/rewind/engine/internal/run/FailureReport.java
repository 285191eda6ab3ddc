package dev.rewind.engine.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.Explanation;
import dev.rewind.engine.HandledEvent;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.KernelImage;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.snapshot.SnapshotKeeper;
import dev.rewind.engine.internal.why.Replays;
import dev.rewind.runtime.spi.Ambient;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words the failure of a run, with the events that led to it. Those are found by a replay from an earlier state: a copy
 * made when the run began, if the model is small, or else the last snapshot. So no event pays for it. With neither, it
 * names only the event that failed.
 */
final class FailureReport {
    /** The most objects and events whose copy is lost in the cost of beginning a run. */
    private static final long SMALL = 1 << 15;

    /** An error is not held back for the replay of a longer stretch. */
    private static final long LONGEST_NANOS = 30_000_000_000L;

    private final KernelState state;
    private final SnapshotKeeper keeper;
    private final boolean explains;
    private @Nullable KernelImage beginning;

    private long began;

    FailureReport(KernelState state, SnapshotKeeper keeper, boolean explains) {
        this.state = state;
        this.keeper = keeper;
        this.explains = explains;
    }

    /** Says that the processes are all here, and are as the run's first event will find them. */
    void mark() {
        began = System.nanoTime();
        if (canReplay() && state.sharing.size() + PendingEvents.count(state.pending) <= SMALL) {
            beginning = image();
        }
    }

    /** Code that was not transformed would give its output again. */
    private boolean canReplay() {
        return explains
                && state.sharing.irreversible().isEmpty()
                && state.roster.present().length == state.roster.size();
    }

    private @Nullable KernelImage image() {
        try {
            return new KernelImage(Arrays.asList(state.roster.table()), state.gathered(), false);
        } catch (SimulationException cannotSave) {
            return null;
        }
    }

    SimulationException describe(ProcessFailure failure) {
        Throwable cause = requireNonNull(failure.getCause());
        String message = cause.getMessage();
        String what = message != null && message.startsWith("[") ? message : cause.toString();
        String place = Arrays.stream(cause.getStackTrace())
                .filter(FailureReport::isTheModels)
                .findFirst()
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
                .orElse("");
        Explanation explanation = cause instanceof OutOfMemoryError ? null : explain(failure);
        return new SimulationException(
                place + state.roster.name(failure.process) + " failed at time " + failure.time / state.ticksPerUnit
                        + ": " + what
                        + (explanation == null
                                ? ""
                                : System.lineSeparator() + Explanation.HEADING + System.lineSeparator() + explanation),
                cause,
                explanation);
    }

    /** What a replay finds, or failing that the event itself. */
    private @Nullable Explanation explain(ProcessFailure failure) {
        Delivery delivery = failure.delivery;
        if (!explains || delivery == null) {
            return null;
        }
        HandledEvent event = new HandledEvent(
                state.timeAt(failure.time),
                state.roster.name(delivery.sender()),
                state.roster.name(failure.process),
                delivery.message().get());
        return requireNonNullElse(replay(failure), new Explanation(List.of(new Explanation.Step(event, List.of()))));
    }

    private @Nullable Explanation replay(ProcessFailure failure) {
        KernelImage first = beginning;
        Runnable goBack;
        if (first != null && System.nanoTime() - began < LONGEST_NANOS) {
            goBack = () -> state.replaceEvents(first.restore());
        } else if (keeper.nanosSinceLast() < LONGEST_NANOS && canReplay()) {
            goBack = keeper::resume;
        } else {
            return null;
        }
        Ambient.enter(null);
        Owners.release(state.roster.table());
        KernelImage failed = image();
        if (failed == null) {
            return null;
        }
        try {
            return Replays.ofFailure(state, goBack, failure);
        } catch (SimulationException snapshotIsGone) {
            return null;
        } finally {
            state.replaceEvents(failed.restore());
        }
    }

    /** The innermost frame of the model's own source, unless the kernel itself found the fault between events. */
    private static boolean isTheModels(StackTraceElement frame) {
        String type = frame.getClassName();
        return frame.getFileName() != null
                && !frame.getMethodName().startsWith("$")
                && !type.startsWith("java.")
                && !type.startsWith("jdk.")
                && !type.startsWith("dev.rewind.runtime.")
                && !type.startsWith("dev.rewind.engine.internal.")
                && !type.startsWith("dev.rewind.activities.")
                && !type.matches("dev\\.rewind\\.engine\\.spi\\.(Kernel|KernelProcess|HandlerProcess)");
    }
}
