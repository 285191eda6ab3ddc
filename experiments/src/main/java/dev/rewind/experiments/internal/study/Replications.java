package dev.rewind.experiments.internal.study;

import dev.rewind.activities.Level;
import dev.rewind.activities.Measured;
import dev.rewind.activities.Statistics;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.experiments.Experiment;
import dev.rewind.experiments.StudyResult;
import dev.rewind.experiments.SweepResult;
import dev.rewind.experiments.Trial;
import dev.rewind.model.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** The experiment that a study sweeps: build, warm up, reset, measure. Many threads run it, once it has been set up. */
public final class Replications implements Experiment {
    /** Enough to see how a level moves, and few enough to see each step. */
    static final int STEPS_SHOWN = 100;

    private record SharedSeed(Trial trial, long seed) implements Trial {
        @Override
        public Map<String, Token> values() {
            return trial.values();
        }

        @Override
        public double number(String name) {
            return trial.number(name);
        }

        @Override
        public int replication() {
            return trial.replication();
        }
    }

    private record Key(Map<String, Token> values, int replication) {
        Key(Trial trial) {
            this(trial.values(), trial.replication());
        }
    }

    private final BiConsumer<Simulation, Trial> builder;
    private final Map<Key, Statistics> measured = new java.util.concurrent.ConcurrentHashMap<>();
    private double warmUp;
    private double length = Double.POSITIVE_INFINITY;
    private long seed;

    /** Runs of the simulations that a builder fills. */
    public Replications(BiConsumer<Simulation, Trial> builder) {
        this.builder = builder;
    }

    public void warmUp(double time) {
        warmUp = time;
    }

    public void length(double time) {
        length = time;
    }

    public void seed(long value) {
        seed = value;
    }

    @Override
    public Map<String, Double> run(Trial trial) {
        long shared = new SplittableRandom(new SplittableRandom(seed).nextLong() ^ trial.replication()).nextLong();
        Simulation simulation = new Simulation(shared);
        builder.accept(simulation, new SharedSeed(trial, shared));
        boolean stopped = simulation.run(Engine.sequential(), warmUp).stopReason() == StopReason.STOPPED;
        if (warmUp > 0) {
            if (stopped) {
                throw new SimulationException("the model stopped during the warm-up, so nothing was measured", null);
            }
            Statistics.reset(simulation);
        }
        if (trial.replication() == 1) {
            keepSteps(simulation);
        }
        if (!stopped) {
            simulation.run(Engine.sequential(), warmUp + length);
        }
        Statistics statistics = Statistics.of(simulation);
        measured.put(new Key(trial), statistics);
        return statistics.measures();
    }

    /** Of the levels with one name, the first process's. */
    private static void keepSteps(Simulation simulation) {
        Set<String> names = new HashSet<>();
        for (LogicalProcess<?> process : simulation.processes()) {
            if (process instanceof Measured one) {
                one.statistics().all().forEach((name, statistic) -> {
                    if (statistic instanceof Level level && names.add(name)) {
                        level.keepSteps(STEPS_SHOWN);
                    }
                });
            }
        }
    }

    /**
     * Puts together what the runs of a sweep measured.
     *
     * @throws SimulationException if one of them failed
     */
    public StudyResult findings(SweepResult sweep) {
        Map<Map<String, Token>, List<Statistics>> byScenario = new LinkedHashMap<>();
        for (SweepResult.Run run : sweep.runs()) {
            Trial trial = run.trial();
            if (run.error().isPresent()) {
                throw new SimulationException(
                        run.error().get() + " (in replication " + trial.replication()
                                + (trial.values().isEmpty() ? "" : " of " + Findings.label(trial.values())) + ")",
                        null);
            }
            byScenario
                    .computeIfAbsent(trial.values(), values -> new ArrayList<>())
                    .add(Objects.requireNonNull(measured.get(new Key(trial))));
        }
        measured.clear();
        return new Findings(sweep, byScenario, warmUp, length);
    }
}
