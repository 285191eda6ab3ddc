package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.queue.Channel;
import dev.rewind.runtime.internal.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The workers for one placement, and the channels between them. The calling thread is the first worker. */
final class Crew {
    final Placement placement;

    private final Node[] nodes;
    private final List<Worker> workers = new ArrayList<>();
    private final boolean hasIrrevocable;
    private final double[] nanosPerBatch;

    Crew(Node[] nodes, List<Pending> pending, Placement placement, OptionalLong stress) {
        this.nodes = nodes;
        this.placement = placement;
        hasIrrevocable = Arrays.stream(nodes).anyMatch(node -> node.irrevocable);
        int count = placement.workers;
        nanosPerBatch = new double[count];
        Channel[][] channels = new Channel[count][count];
        for (Channel[] from : channels) {
            Arrays.setAll(from, to -> new Channel());
        }
        for (int i = 0; i < count; i++) {
            int index = i;
            Channel[] inboxes = IntStream.range(0, count)
                    .filter(from -> from != index)
                    .mapToObj(from -> channels[from][index])
                    .toArray(Channel[]::new);
            OptionalLong seed = stress.isPresent() ? OptionalLong.of(stress.getAsLong() * 31 + i) : stress;
            Speculator speculator = new Speculator(nodes, pending.get(i), i, placement, channels[i]);
            workers.add(new Worker(i, speculator, new Inbox(inboxes, pending.get(i), seed), channels[i]));
        }
    }

    /** Runs a phase: until the run ends, and returns why; or for about this many nanoseconds, and returns null. */
    @Nullable
    StopReason run(long endTime, long nanos, Tally tally) {
        for (Node node : nodes) {
            Speculator speculator = workers.get(placement.workerOf(node.id)).speculator;
            node.executor = speculator;
            node.lastRecord = -1;
            node.lastTime = -1;
            if (node.owner != null) {
                Ownership.move(node.owner, speculator.journal);
            }
        }
        long[] batchesBefore =
                workers.stream().mapToLong(w -> w.speculator.batches).toArray();
        long began = System.nanoTime();
        Phase phase = new Phase(workers, endTime, nanos, hasIrrevocable);
        runAll(phase);
        long took = System.nanoTime() - began;
        for (int i = 0; i < workers.size(); i++) {
            Worker worker = workers.get(i);
            Speculator speculator = worker.speculator;
            worker.inbox.receiveAll();
            speculator.leastSent.setNever();
            nanosPerBatch[i] = (took - worker.idleNanos) / (speculator.batches - batchesBefore[i] + 1.0);
            tally.committed += speculator.committed;
            tally.rolledBack += speculator.rolledBack;
            tally.time = Math.max(tally.time, speculator.lastCommitTime);
            speculator.committed = 0;
            speculator.rolledBack = 0;
        }
        phase.output.emit(new Key());
        return reason(endTime);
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
