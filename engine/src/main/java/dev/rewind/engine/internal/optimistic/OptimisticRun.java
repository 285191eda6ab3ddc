package dev.rewind.engine.internal.optimistic;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Pauses;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.runtime.spi.Journal;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One run on the optimistic engine, on one machine. */
public final class OptimisticRun {
    /** Loading and first running the workers' own code takes about this long, however small the model. */
    private static final long LOADING_NANOS = 10_000_000;

    private final ProcessControl[] processes;
    private final List<PendingEvents> pending;
    private final Connections connections;
    private final RunTotals totals;
    private final Pauses pauses;

    /** The processes have started. */
    public OptimisticRun(KernelState state, RunTotals totals, Pauses pauses) {
        processes = state.roster.table();
        pending = state.pending;
        connections = state.connections;
        this.totals = totals;
        this.pauses = pauses;
    }

    /**
     * Handles the events before a time, and returns why it stopped.
     *
     * @param oneWorker why the model must stay on one worker, if it must
     * @param journal the one that the processes' owners have, if they have any; it is off
     * @param walkNanos how long a walk over all the state took, which setting up workers needs too
     */
    public StopReason run(
            RunOptions options, @Nullable String oneWorker, long endTime, Journal journal, long walkNanos) {
        OptionalLong stress = options.stress();
        int cores =
                stress.isPresent() ? options.threads() : Runtime.getRuntime().availableProcessors();
        int workers =
                oneWorker != null ? 1 : Math.max(1, Math.min(Math.min(options.threads(), cores), processes.length));
        if (workers < options.threads()) {
            totals.note = oneWorker != null
                    ? oneWorker
                    : workers == cores ? "there are no more cores" : "there are no more processes";
        }
        try (Phases phases = new Phases(processes, pending, endTime, journal, totals, pauses)) {
            if (workers == 1) {
                return phases.finishAlone();
            }
            return stress.isPresent()
                    ? new StressedRun(phases, workers, stress.getAsLong()).run()
                    : new GovernedRun(phases, connections, workers, LOADING_NANOS + walkNanos).run();
        }
    }
}
