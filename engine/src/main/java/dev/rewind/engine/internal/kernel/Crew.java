package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Channel;
import dev.rewind.runtime.internal.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The workers for one placement, and the channels between them. It takes charge of the processes when it is made. The
 * calling thread is the first worker.
 */
final class Crew {
    /** A shorter phase says more about the system's scheduler than about the load. */
    private static final long TELLING_NANOS = 80_000_000;

    final Placement placement;

    private final List<Worker> workers = new ArrayList<>();
    private final @Nullable Exchange exchange;
    private final int first;
    private final boolean hasIrrevocable;
    private final double[] nanosPerBatch;
    private final long[] batchesBefore;
    private final long[] busyNanos;
    private long usefulNanos;
    private long lastPhaseNanos;

    /** With an exchange, it has only this node's workers, and the placement has those of all nodes. */
    Crew(Node[] nodes, List<Pending> pending, Placement placement, OptionalLong stress, @Nullable Exchange exchange) {
        this.placement = placement;
        this.exchange = exchange;
        first = exchange == null ? 0 : exchange.plan().first;
        int count = exchange == null ? placement.workers : exchange.plan().inbound.length;
        nanosPerBatch = new double[count];
        batchesBefore = new long[count];
        busyNanos = new long[count];
        Channel[][] channels = new Channel[count][placement.workers];
        for (Channel[] from : channels) {
            Arrays.setAll(from, to -> new Channel());
        }
        for (int i = 0; i < count; i++) {
            int index = first + i;
            List<Channel> inboxes = new ArrayList<>();
            for (int other = 1; other < count; other++) {
                inboxes.add(channels[(i + other) % count][index]);
            }
            OptionalLong seed = stress.isPresent() ? OptionalLong.of(stress.getAsLong() * 31 + index) : stress;
            Speculator speculator = new Speculator(nodes, pending.get(index), index, placement, channels[i]);
            Courier courier = null;
            if (exchange != null) {
                inboxes.add(exchange.plan().inbound[i]);
                courier = new Courier(exchange, index, speculator, channels[i]);
            }
            Inbox inbox = new Inbox(inboxes.toArray(new Channel[0]), pending.get(index), seed);
            workers.add(new Worker(index, speculator, inbox, channels[i], courier));
        }
        boolean anyIrrevocable = false;
        for (Node node : nodes) {
            int local = placement.workerOf(node.id) - first;
            if (local < 0 || local >= count) {
                continue;
            }
            Speculator speculator = workers.get(local).speculator;
            node.executor = speculator;
            node.lastRecord = -1;
            node.lastTime = -1;
            anyIrrevocable |= node.irrevocable;
            if (node.owner != null) {
                Ownership.move(node.owner, speculator.journal);
            }
        }
        hasIrrevocable = anyIrrevocable;
    }

    /** Runs a phase: until the run ends, and returns why; or for about this many nanoseconds, and returns null. */
    @Nullable
    StopReason run(long endTime, long nanos, Tally tally) {

        long began = System.nanoTime();
        Phase phase = new Phase(workers, endTime, nanos, hasIrrevocable, tally, exchange);
        runAll(phase);
        if (exchange != null) {
            exchange.awaitLastFrames();
        }
        long took = System.nanoTime() - began;
        lastPhaseNanos = took;
        usefulNanos = 0;
        for (int i = 0; i < workers.size(); i++) {
            Worker worker = workers.get(i);
            Speculator speculator = worker.speculator;
            worker.inbox.receiveAll();
            speculator.leastSent.setNever();
            busyNanos[i] = Math.max(1, took - worker.idleNanos);
            nanosPerBatch[i] = busyNanos[i] / (speculator.batches - batchesBefore[i] + 1.0);
            batchesBefore[i] = speculator.batches;
            usefulNanos += (long)
                    (busyNanos[i] * (speculator.committed / (speculator.committed + speculator.rolledBack + 1.0)));
            tally.book(
                    first + i,
                    new Profile.Load(
                            speculator.committed, speculator.rolledBack, busyNanos[i] / 1e9, worker.idleNanos / 1e9));
            tally.blame.absorb(speculator.blame);
            tally.time = Math.max(tally.time, speculator.lastCommitTime);
            speculator.committed = 0;
            speculator.rolledBack = 0;
        }
        phase.output.emit(new Key());
        return reason(endTime);
    }

    /** About how long the last phase's committed batches would have kept one of these workers busy. */
    long nanosIfAlone() {
        return usefulNanos;
    }

    /** The worker that was busy for clearly longer than the mean in the last phase, or -1. */
    int busiest() {
        int busiest = 0;
        long total = 0;
        for (int i = 0; i < busyNanos.length; i++) {
            busiest = busyNanos[i] > busyNanos[busiest] ? i : busiest;
            total += busyNanos[i];
        }
        return lastPhaseNanos > TELLING_NANOS && busyNanos[busiest] > 1.1 * total / busyNanos.length ? busiest : -1;
    }

    /** What a batch cost in the last phase, on the worker that has a process. */
    double nanosPerBatch(int process) {
        return nanosPerBatch[placement.workerOf(process)];
    }

    private @Nullable StopReason reason(long endTime) {

        for (Worker worker : workers) {
            Speculator.Halt own = worker.ownHalt;
            if (own != null && own.thrown() != null) {
                throw new Failure(own.process(), own.time(), own.thrown());
            }
            if (own != null) {
                return StopReason.STOPPED;
            }
        }
        if (workers.get(0).safe.time >= endTime) {
            boolean more = workers.stream().anyMatch(worker -> worker.speculator.hasRealEvent());
            return more ? StopReason.END_TIME : StopReason.NO_EVENTS;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    private void runAll(Phase phase) {
        List<Thread> threads = new ArrayList<>();
        try {
            for (Worker worker : workers.subList(1, workers.size())) {
                Thread thread = new Thread(() -> guarded(worker, phase), "rewind-worker-" + (threads.size() + 1));
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
            workers.get(0).run(phase);
        } catch (Throwable thrown) {
            phase.breakDown(thrown);
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        phase.rethrowBreakdown();
    }

    private static void guarded(Worker worker, Phase phase) {
        try {
            worker.run(phase);
        } catch (Throwable thrown) {
            phase.breakDown(thrown);
        }
    }
}
