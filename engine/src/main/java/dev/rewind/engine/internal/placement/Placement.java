package dev.rewind.engine.internal.placement;

import dev.rewind.engine.internal.queue.PendingEvents;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Which worker has each process. Immutable. */
public final class Placement {
    public final int workers;
    private final short[] workerOf;

    Placement(int workers, short[] workerOf) {
        this.workers = workers;
        this.workerOf = workerOf;
    }

    /** All on one worker. */
    public static Placement single(int processes) {
        return new Placement(1, new short[processes]);
    }

    /** Deals the processes out in a random order. */
    public static Placement scattered(int processes, int workers, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        short[] workerOf = new short[processes];
        for (int i = 0; i < processes; i++) {
            int other = random.nextInt(i + 1);
            workerOf[i] = workerOf[other];
            workerOf[other] = (short) (i % workers);
        }
        return new Placement(workers, workerOf);
    }

    /** Cuts a line into stretches of about equal weight. It cuts a tied group only if that is far too heavy. */
    public static Placement cut(Connections.Line line, double[] weights, int workers) {
        int[] processes = line.processes();
        short[] workerOf = new short[processes.length];
        double share = 0;
        for (double weight : weights) {
            share += weight / workers;
        }
        double passed = 0;
        for (int from = 0, to; from < processes.length; from = to) {
            double weight = weights[processes[from]];
            for (to = from + 1; to < processes.length && line.tied()[to] && weight < share / 2; to++) {
                weight += weights[processes[to]];
            }
            int worker = Math.min(workers - 1, (int) ((passed + weight / 2) / share));
            for (int i = from; i < to; i++) {
                workerOf[processes[i]] = (short) worker;
            }
            passed += weight;
        }
        return new Placement(workers, workerOf);
    }

    /** This placement, but with some processes moved to the first few workers. */
    public Placement keeping(IntPredicate kept, int firstWorkers) {
        short[] moved = workerOf.clone();
        for (int process = 0; process < moved.length; process++) {
            moved[process] = (short) (kept.test(process) ? moved[process] % firstWorkers : moved[process]);
        }
        return new Placement(workers, moved);
    }

    public int workerOf(int process) {
        return workerOf[process];
    }

    /** The worker of each process, for a hot loop. Nobody may write to it. */
    public short[] table() {
        return workerOf;
    }

    /** The weight of the busiest worker. */
    public double heaviest(double[] weights) {
        double[] sums = new double[workers];
        for (int process = 0; process < weights.length; process++) {
            sums[workerOf[process]] += weights[process];
        }
        Arrays.sort(sums);
        return sums[workers - 1];
    }

    /** Moves every pending event to the worker of its target, leaving one store for each worker. */
    public void deal(List<PendingEvents> pending) {
        PendingEvents.deal(pending, workers, workerOf);
    }
}
