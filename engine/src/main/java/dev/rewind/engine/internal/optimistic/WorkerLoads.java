package dev.rewind.engine.internal.optimistic;

import dev.rewind.engine.spi.Profile;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What the workers of a placement have spent in its last few phases. It believes only what all of them show,
 * since any worker looks busy for a while in which its core is slow or taken.
 */
final class WorkerLoads {
    private static final int FEWEST_PHASES = 8;
    private static final int MOST_PHASES = 12;

    /** The load is uneven if the busiest worker takes this many times as long as the mean. */
    private static final double UNEVEN = 1.04;

    /** For each phase, by worker and as multiples of the mean: the time that it was busy, and what an event cost it. */
    private final Deque<double[]> times = new ArrayDeque<>();

    private final Deque<double[]> costs = new ArrayDeque<>();
    private final int workers;

    WorkerLoads(int workers) {
        this.workers = workers;
    }

    /** Takes in a phase, given the totals of all workers before and after it. */
    void add(List<Profile.Load> before, List<Profile.Load> after) {
        double[] time = growth(before, after, Profile.Load::busySeconds);
        double[] cost = growth(before, after, load -> (double) load.committedEvents());
        for (int worker = 0; worker < workers; worker++) {
            cost[worker] = cost[worker] == 0 ? 1 : time[worker] / cost[worker];
        }
        times.add(time);
        costs.add(cost);
        if (times.size() > MOST_PHASES) {
            times.remove();
            costs.remove();
        }
    }

    private double[] growth(
            List<Profile.Load> before, List<Profile.Load> after, ToDoubleFunction<Profile.Load> figure) {
        double[] grown = new double[workers];
        double total = Double.MIN_NORMAL;
        for (int worker = 0; worker < workers; worker++) {
            grown[worker] = figure.applyAsDouble(after.get(worker))
                    - (worker < before.size() ? figure.applyAsDouble(before.get(worker)) : 0);
            total += grown[worker];
        }
        for (int worker = 0; worker < workers; worker++) {
            grown[worker] *= workers / total;
        }
        return grown;
    }

    boolean isUneven() {
        for (int worker = 0; times.size() >= FEWEST_PHASES && worker < workers; worker++) {
            if (agreed(times, worker) > UNEVEN) {
                return true;
            }
        }
        return false;
    }

    /** What an event costs each worker, as a multiple of the mean; empty if that is not known yet. */
    double[] prices() {
        double[] prices = new double[times.size() < FEWEST_PHASES ? 0 : workers];
        for (int worker = 0; worker < prices.length; worker++) {
            prices[worker] = agreed(costs, worker);
        }
        return prices;
    }

    /** The multiple nearest to 1 within the range of the phases, leaving out the highest and the lowest. */
    private static double agreed(Deque<double[]> phases, int worker) {
        double[] values = new double[phases.size()];
        int at = 0;
        for (double[] phase : phases) {
            values[at++] = phase[worker];
        }
        Arrays.sort(values);
        return Math.max(values[1], Math.min(values[values.length - 2], 1));
    }
}
