package dev.rewind.engine.internal.optimistic;

import dev.rewind.engine.spi.Profile;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What the workers of a placement have spent in its last few phases. It gives medians, since any worker looks busy
 * for a phase in which it lost its core or the collector ran.
 */
final class WorkerLoads {
    private static final int FEWEST_PHASES = 5;
    private static final int MOST_PHASES = 15;

    /** The load is uneven if the busiest worker takes this many times as long as the mean. */
    private static final double UNEVEN = 1.04;

    /** For each phase, by worker and as multiples of the mean: the time that it was busy, and the events that it handled. */
    private final Deque<double[]> times = new ArrayDeque<>();

    private final Deque<double[]> events = new ArrayDeque<>();
    private final int workers;

    WorkerLoads(int workers) {
        this.workers = workers;
    }

    /** Takes in a phase, given the totals of all workers before and after it. */
    void add(List<Profile.Load> before, List<Profile.Load> after) {
        times.add(growth(before, after, Profile.Load::busySeconds));
        events.add(growth(before, after, load -> (double) load.committedEvents()));
        if (times.size() > MOST_PHASES) {
            times.remove();
            events.remove();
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
            if (median(times, worker) > UNEVEN) {
                return true;
            }
        }
        return false;
    }

    /** What an event costs each worker, as a multiple of the mean; empty if that is not known yet. */
    double[] prices() {
        double[] prices = new double[times.size() < FEWEST_PHASES ? 0 : workers];
        for (int worker = 0; worker < prices.length; worker++) {
            double handled = median(events, worker);
            prices[worker] = handled == 0 ? 1 : median(times, worker) / handled;
        }
        return prices;
    }

    private static double median(Deque<double[]> phases, int worker) {
        double[] values = new double[phases.size()];
        int at = 0;
        for (double[] phase : phases) {
            values[at++] = phase[worker];
        }
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
