package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.process.Clock;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.snapshot.SnapshotHeader;
import dev.rewind.engine.internal.snapshot.SnapshotKeeper;
import dev.rewind.engine.internal.snapshot.Unsaved;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Survey;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import dev.rewind.engine.spi.NodeLost;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.runtime.spi.Ambient;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The optimistic engine on several nodes. Every node runs this same code, and follows the caller's orders. If a node
 * is lost or one has joined, the caller opens a new link to those that are there, which build the model afresh, and
 * all read their shares of the latest snapshot. Output that has been given is not given again.
 */
public final class DistributedRun {
    /** After this many losses beyond the number of nodes with no snapshot between, the nodes cannot work together. */
    private static final int SPARE_ATTEMPTS = 3;

    private final KernelState state;
    private final SnapshotKeeper keeper;
    private final RunOptions options;
    private final long endTime;
    private final Runnable started;
    private final Atlas atlas;

    /** The effects of the batches before this place have been run. */
    private final BatchKey given = BatchKey.at(-1, 0);

    private @Nullable RunTotals totals;
    /** How many results the gatherings' consumers have been given, which a loss must not make them get again. */
    private final AtomicLong gathered = new AtomicLong();

    private boolean charted;
    private int attemptsLeft;

    /** @param started is told when the caller has every process as the run's first event will find it, if it does */
    public DistributedRun(
            KernelState state, SnapshotKeeper keeper, RunOptions options, long endTime, Runnable started) {
        this.state = state;
        this.keeper = keeper;
        this.options = options;
        this.endTime = endTime;
        this.started = started;
        atlas = new Atlas(keeper.vocabulary(), state.roster);
        keeper.adopt(atlas);
    }

    /** The counts of a run that has begun. */
    public RunTotals totals() {
        return requireNonNull(totals);
    }

    /** Runs to the end. It returns only on the caller. */
    public StopReason run(Network network) {
        List<String> recipe = keeper.vocabulary().recipe();
        for (Link link = network.open(recipe); ; link = network.reopen(recipe)) {
            FrameReceiver receiver = new FrameReceiver(link, atlas);
            attemptsLeft = totals == null && attemptsLeft == 0 ? link.size() + SPARE_ATTEMPTS : attemptsLeft;
            try (WorkerThreads pool = new WorkerThreads()) {
                link.listen(receiver);
                StopReason reason = attempt(new Polls(receiver), pool, network);
                if (reason != null) {
                    return reason;
                }
            } catch (NodeLost lost) {
                outlive(lost, receiver);
            } catch (Unsaved refused) {
                throw refused.onNodes();
            } finally {
                Ambient.enter(null);
                Owners.release(state.roster.table());
                link.close();
            }
        }
    }

    private void outlive(NodeLost lost, FrameReceiver receiver) {
        if (receiver.link.self() != Polls.CALLER) {
            receiver.reportLoss(lost);
            throw new Network.Dismissed();
        } else if (!keeper.canGoBack() || --attemptsLeft == 0) {
            throw new SimulationException(
                    "[cluster] " + lost.getMessage() + ". The output so far holds. "
                            + (keeper.canGoBack()
                                    ? "Nodes keep being lost: resume the run when they are well."
                                    : "A single simulation goes on without a node only from a snapshot: run it again"
                                            + " with --snapshot FILE --every DURATION."),
                    lost);
        }
        System.err.println("warning: [cluster] " + lost.getMessage() + ". The run goes back to its last snapshot.");
    }

    /** Runs with the nodes of one link. Returns null if there are more to be taken in. */
    private @Nullable StopReason attempt(Polls polls, WorkerThreads pool, Network network) {
        Shares shares = Shares.agree(polls, state, keeper, options, endTime);
        NodeStart start = new NodeStart(state, polls, shares, atlas);
        start.run(!charted);
        charted = true;
        Survey made = start.compare(given);
        Transfers transfers = new Transfers(state, polls, shares, atlas);
        boolean stopped = start.hasStopped();
        if (!shares.fromSnapshot()) {
            if (polls.isCaller() && !state.roster.anyIsMade()) {
                started.run();
            }
            start.tradeEvents();
            totals = new RunTotals(state.clock.ticks(), state.ticksPerUnit, options.listener());
        } else if (polls.isCaller()) {
            stopped = goBack(transfers.load(blocks -> keeper.read(made, blocks)));
        } else {
            transfers.receive();
        }
        shares.deal(state.pending);
        NodePhases phases = new NodePhases(state, polls, shares, options, endTime, pool, given);
        if (polls.isCaller()) {
            return lead(polls, phases, transfers, made, stopped, network);
        }
        for (Order order = Order.read(polls.await());
                order.kind() != Order.Kind.END;
                order = Order.read(polls.await())) {
            if (order.kind() == Order.Kind.SNAPSHOT) {
                transfers.save(block -> {});
            } else if (order.kind() == Order.Kind.GATHER) {
                transfers.gatherResults(gathered);
            } else {
                phases.follow(order);
            }
        }
        transfers.gatherState();
        throw new Network.Dismissed();
    }

    /** Sets the counts to a snapshot's. Returns whether the run had stopped. */
    private boolean goBack(SnapshotHeader header) {
        RunTotals counts = totals;
        if (counts == null) {
            totals = counts = new RunTotals(header.clock().ticks(), state.ticksPerUnit, options.listener());
            counts.earlier = header.committed();
        }
        counts.rolledBack += counts.earlier + counts.committed - header.committed();
        counts.committed = header.committed() - counts.earlier;
        counts.time = header.clock().ticks();
        return header.stopped();
    }

    private @Nullable StopReason lead(
            Polls polls, NodePhases phases, Transfers transfers, Survey made, boolean stopped, Network network) {
        if (keeper.needsFirst()) {
            snapshot(polls, transfers, made, stopped);
        }
        StopReason reason = stopped ? StopReason.STOPPED : null;
        try {
            while (reason == null) {
                reason = advance(phases);
                if (keeper.isWriting() && (reason != null || (phases.hasPassed(given) && keeper.nanosToNext() == 0))) {
                    snapshot(polls, transfers, made, reason == StopReason.STOPPED);
                    if (reason == null && network.hasNewcomers()) {
                        System.err.println("note: [cluster] a node has joined, and takes its share of the run.");
                        return null;
                    }
                }
            }
        } catch (ProcessFailure failure) {
            polls.tell(Order.of(Order.Kind.END).write());
            transfers.gatherState();
            throw failure;
        }
        polls.tell(Order.of(Order.Kind.GATHER).write());
        transfers.gatherResults(gathered);
        polls.tell(Order.of(Order.Kind.END).write());
        transfers.gatherState();
        phases.summarize(totals());
        return reason;
    }

    /**
     * Runs a phase. After a loss or a failed window the output is ahead of the state, and to end or to take a snapshot
     * there would give some of it twice. So an interrupt waits until the state has caught up.
     */
    private @Nullable StopReason advance(NodePhases phases) {
        StopReason reason = phases.lead(totals(), keeper.nanosToNext());
        if (reason != StopReason.INTERRUPTED) {
            return reason;
        }
        try {
            while ((reason == null || reason == StopReason.INTERRUPTED) && !phases.hasPassed(given)) {
                Thread.interrupted();
                reason = phases.lead(totals(), 0);
            }
        } finally {
            Thread.currentThread().interrupt();
        }
        return requireNonNullElse(reason, StopReason.INTERRUPTED);
    }

    private void snapshot(Polls polls, Transfers transfers, Survey made, boolean stopped) {
        RunTotals counts = totals();
        polls.tell(Order.of(Order.Kind.SNAPSHOT).write());
        Clock clock = state.clock.after(counts.time, counts.committed);
        keeper.write(made, clock, counts.earlier + counts.committed, stopped, transfers::save);
        attemptsLeft = polls.size() + SPARE_ATTEMPTS;
    }
}
