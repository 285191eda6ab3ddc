package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.Engine;
import dev.rewind.engine.StopReason;
import dev.rewind.runtime.internal.Ambient;
import dev.rewind.runtime.internal.Journal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The optimistic engine: a series of phases, each on a fixed number of workers and a fixed placement. Between phases
 * nothing is uncommitted, so processes and their events can move. A phase on one worker is the sequential engine.
 */
final class Optimistic {

    private static final long REHEARSAL_NANOS = 15_000_000;

    /** Loaded later, a second kind of executor would void all code that was compiled while there was one. */
    @SuppressWarnings("unused")
    private static final Class<?> LOADED_EARLY = Speculator.class;

    private final Sequential sequential;
    private final Node[] nodes;
    private final List<Pending> pending;
    private final Connections connections;
    private final Engine engine;
    private final Tally tally;
    private final int mostWorkers;
    private @Nullable Balance balance;
    private @Nullable Crew crew;

    /** Whether the sequential executor has every process and event. */
    private boolean gathered;

    private boolean owned;

    Optimistic(
            Sequential sequential,
            List<Pending> pending,
            Connections connections,
            Engine engine,
            @Nullable String oneWorker,
            Tally tally) {
        this.sequential = sequential;
        this.nodes = sequential.nodes;
        this.pending = pending;
        this.connections = connections;
        this.engine = engine;
        this.tally = tally;
        int cores = engine.stress().isPresent()
                ? engine.threads()
                : Runtime.getRuntime().availableProcessors();
        mostWorkers = oneWorker != null ? 1 : Math.max(1, Math.min(Math.min(engine.threads(), cores), nodes.length));
        if (mostWorkers < engine.threads()) {
            tally.note = oneWorker != null
                    ? oneWorker
                    : mostWorkers == cores ? "there are no more cores" : "there are no more processes";
        }
    }

    /** The journal is for the phases on one worker, and is off. */
    StopReason run(long endTime, Journal journal) {
        if (engine.stress().isPresent() && mostWorkers > 1) {
            long seed = engine.stress().getAsLong();
            Placement placement = Placement.scattered(nodes.length, mostWorkers, seed);
            placement.deal(pending);
            tally.threads = mostWorkers;
            Crew stressed = new Crew(nodes, pending, placement, engine.stress(), null);
            // Short phases, so that tests also cover the pause between them.
            for (long nanos = 1_000_000; ; nanos *= 2) {
                StopReason reason = stressed.run(endTime, nanos, tally);
                if (reason != null) {
                    return reason;
                }
            }
        }
        return govern(endTime, journal);
    }

    private StopReason govern(long endTime, Journal journal) {
        Governor governor = new Governor(mostWorkers);
        Bystanders bystanders = new Bystanders();
        long[] committedOn = new long[mostWorkers + 1];
        gather();
        StopReason reason = null;
        while (reason == null) {
            if (!owned && governor.wantsMore()) {
                reason = rehearse(endTime, journal);
                continue;
            }
            if (owned && !governor.wantsMore()) {
                Kernel.release(nodes);
                owned = false;
                crew = null;
            }
            int workers = governor.workers();
            long moving = System.nanoTime();
            Crew running = workers == 1 ? null : spread(workers);
            if (running == null && !gathered) {
                gather();
            }
            long began = System.nanoTime();
            long before = tally.committed;
            long from = tally.time;
            reason = running == null
                    ? sequential.run(endTime, governor.nanos(), tally)
                    : running.run(endTime, governor.nanos(), tally);
            long nanos = System.nanoTime() - began;
            long committed = tally.committed - before;
            committedOn[workers] += committed;
            tally.threads = committedOn[workers] >= committedOn[tally.threads] ? workers : tally.threads;
            if (reason == null) {
                double share = endTime == Long.MAX_VALUE ? 0 : (double) (tally.time - from) / (endTime - from);
                boolean quiet = governor.isWarmingUp() && bystanders.wereQuiet();
                governor.observe(new Governor.Report(
                        committed,
                        nanos,
                        began - moving,
                        share,
                        pendingEvents(),
                        quiet,
                        running == null ? 0 : running.nanosIfAlone()));
            }
        }
        if (tally.threads < mostWorkers) {
            tally.note = governor.verdict().note;
        }
        return reason;
    }

    /**
     * Until now the state has had no owners, so it has run as fast as on the sequential engine. This logs for a moment,
     * though nothing will be undone, so that the model's code is compiled again while the compiler has a core to itself.
     */
    private @Nullable StopReason rehearse(long endTime, Journal journal) {
        Kernel.own(nodes, journal);
        owned = true;
        sequential.rehearsing = journal;
        journal.setOn(true);
        try {
            return sequential.run(endTime, REHEARSAL_NANOS, tally);
        } finally {
            journal.setOn(false);
            journal.forget(journal.position());
            sequential.rehearsing = null;
        }
    }

    private void gather() {
        Placement.single(nodes.length).deal(pending);
        sequential.claim();
        Ambient.enter(sequential);
        gathered = true;
    }

    private Crew spread(int workers) {
        if (balance == null) {
            balance = new Balance(nodes, connections);
        }
        Placement placement = crew == null || gathered || crew.placement.workers != workers
                ? balance.first(workers)
                : balance.after(crew);
        if (crew == null || !placement.equals(crew.placement)) {
            placement.deal(pending);
            crew = new Crew(nodes, pending, placement, engine.stress(), null);
        }
        gathered = false;
        return crew;
    }

    private int pendingEvents() {
        long count = 0;
        for (Pending each : pending) {
            count += each.queue().size();
        }
        return (int) Math.min(Integer.MAX_VALUE, count);
    }
}
