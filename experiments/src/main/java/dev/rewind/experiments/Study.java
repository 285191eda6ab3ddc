package dev.rewind.experiments;

import dev.rewind.engine.Simulation;
import dev.rewind.experiments.internal.study.Replications;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Compares scenarios of a model that keeps {@code Statistics}: warms each run up, replicates it on all cores, and gives
 * every figure with its confidence interval. The same replication has the same seed in every scenario, so scenarios
 * share their random numbers, and differences between them are not drowned in chance.
 *
 * <pre>{@code
 * Study.of((simulation, trial) -> simulation.add("bank", new Bank((int) trial.number("tellers"))))
 *         .vary("tellers", 2, 3, 4).warmUp(500).length(10_000).run().report("Bank", Path.of("bank.html"));
 * }</pre>
 */
public final class Study {
    /** Builds one scenario of the model. */
    @FunctionalInterface
    public interface Scenario {
        /** Adds the processes to an empty simulation. Many threads call this at once. */
        void build(Simulation simulation, Trial trial);
    }

    private static final int DEFAULT_REPLICATIONS = 10;

    private final Sweep sweep;
    private final Replications replications;

    private Study(Scenario scenario) {
        replications = new Replications(scenario::build);
        sweep = Sweep.of(replications).replications(DEFAULT_REPLICATIONS);
        seed(1);
    }

    /** A study with one scenario, until {@link #vary} makes more. */
    public static Study of(Scenario scenario) {
        return new Study(Objects.requireNonNull(scenario, "scenario"));
    }

    /** Adds a parameter, with these values. The scenarios are all the combinations of values. */
    public Study vary(String name, double... values) {
        sweep.vary(name, values);
        return this;
    }

    /** Adds a parameter, with the values of an expression, as {@link Sweep#vary(String, String)} does. */
    public Study vary(String name, String array) {
        sweep.vary(name, array);
        return this;
    }

    /** Leaves this much time at the start of each run out of the statistics. The default is none. */
    public Study warmUp(double time) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException("the warm-up must be a finite time of 0 or more, not " + time);
        }
        replications.warmUp(time);
        return this;
    }

    /** Measures each run for this much time after the warm-up. By default it goes on until it stops, or no event is left. */
    public Study length(double time) {
        if (!(time > 0)) {
            throw new IllegalArgumentException("the length must be above 0, not " + time);
        }
        replications.length(time);
        return this;
    }

    /** Runs each scenario this many times. The default is 10. */
    public Study replications(int count) {
        sweep.replications(count);
        return this;
    }

    /** Sets the seed from which each replication's is derived. The default is 1. */
    public Study seed(long value) {
        sweep.seed(value);
        replications.seed(value);
        return this;
    }

    /** Makes at most this many runs at a time. The default is one for each core. */
    public Study threads(int count) {
        sweep.threads(count);
        return this;
    }

    /**
     * Makes the runs.
     *
     * @throws SimulationException if one fails, since the mean of the others could mislead
     * @throws InterruptedException if the calling thread is interrupted
     */
    public StudyResult run() throws InterruptedException {
        SweepResult result;
        try {
            result = sweep.onWarning(warning -> {}).run();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return replications.findings(result);
    }
}
