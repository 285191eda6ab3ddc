package dev.rewind.engine.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Which worker has each process. Immutable. */
final class Placement {
    final int workers;
    private final short[] workerOf;

    private Placement(int workers, short[] workerOf) {
        this.workers = workers;
        this.workerOf = workerOf;
    }

    static Placement single(int processes) {
        return new Placement(1, new short[processes]);
    }

    /** Deals the processes out in a random order. */
    static Placement scattered(int processes, int workers, long seed) {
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
    static Placement cut(Connections.Line line, double[] weights, int workers) {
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
    Placement keeping(IntPredicate kept, int firstWorkers) {
        short[] moved = workerOf.clone();
        for (int process = 0; process < moved.length; process++) {
            moved[process] = (short) (kept.test(process) ? moved[process] % firstWorkers : moved[process]);
        }
        return new Placement(workers, moved);
    }

    int workerOf(int process) {
        return workerOf[process];
    }

    /** The weight of the busiest worker. */
    double heaviest(double[] weights) {
        double[] sums = new double[workers];
        for (int process = 0; process < weights.length; process++) {
            sums[workerOf[process]] += weights[process];
        }
        Arrays.sort(sums);
        return sums[workers - 1];
    }

    /** Moves every pending event to the worker of its target, adding queues if there are too few. */
    void deal(List<Pending> pending) {
        int before = pending.size();
        while (pending.size() < workers) {
            pending.add(Pending.empty());
        }
        for (Pending from : pending.subList(workers == 1 ? 1 : 0, before)) {
            from.queue()
                    .drain(slot ->
                            from.hand(slot, pending.get(workerOf[from.events().target(slot)])));
        }
    }
}
