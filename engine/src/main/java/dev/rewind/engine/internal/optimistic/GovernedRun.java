package dev.rewind.engine.internal.optimistic;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.placement.Density;
import dev.rewind.engine.internal.placement.Traffic;
import dev.rewind.engine.internal.policy.Choice;
import dev.rewind.engine.internal.policy.Lookahead;
import dev.rewind.engine.internal.policy.Method;
import dev.rewind.engine.internal.policy.Policy;
import dev.rewind.engine.internal.policy.SaveSchedule;
import dev.rewind.engine.internal.state.HeapWatch;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.timewarp.TimeWarp;
import dev.rewind.engine.internal.windows.Windows;
import dev.rewind.engine.spi.Profile;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The optimistic engine as users have it: it measures each phase, and runs the next as the {@link Policy} says. */
final class GovernedRun {

    /** Between two reviews lies at least this many times what the last one cost. */
    private static final int RUN_OVER_REVIEW = 30;

    /** A sample that is not full after this many phases is used as it is. */
    private static final int PHASES_A_SAMPLE = 6;

    private final Phases phases;
    private final RunTotals totals;
    private final int mostWorkers;
    private final Policy policy;
    private final SaveSchedule saves;
    private final PlacementReview review;
    private final CompilerWatch compiler = new CompilerWatch();

    /** The events committed by each method, by the number of threads. */
    private final Map<Method, long[]> committed = new EnumMap<>(Method.class);

    private Density density = new Density(1, 1, 1);
    private double eventsLeft;

    private WorkerLoads loads = new WorkerLoads(1);
    private long nextReview;
    private int sampledPhases;
    private boolean wasAlone;
    private boolean hasSpread;
    private boolean sampling;
    private boolean lostBet;

    /** Of the present phase: when its set-up ended, and whether its windows no longer suit the model. */
    private long began;

    private boolean thin;

    /** Setting up workers is expected to take about this many nanoseconds. */
    GovernedRun(Phases phases, Connections connections, int mostWorkers, long setUpNanos) {
        this.phases = phases;
        this.totals = phases.totals;
        this.mostWorkers = mostWorkers;
        policy = new Policy(setUpNanos);
        saves = new SaveSchedule(phases.endTime != Long.MAX_VALUE, setUpNanos);
        review = new PlacementReview(phases.processes, connections);
    }

    StopReason run() {
        Supplier<@Nullable Choice> suited = this::suited;
        long ended = System.nanoTime();
        while (true) {
            if (wasAlone && !hasSpread && policy.choice().method() != Method.SEQUENTIAL) {
                hasSpread = true;
                if (HeapWatch.isCrowded()) {
                    policy.stayAlone("the heap is too full for a saved copy of the state; give the JVM more with -Xmx");
                }
            }
            Choice choice = policy.choice();
            long eventsBefore = totals.committed;
            long timeBefore = totals.time;
            thin = false;
            StopReason reason =
                    switch (choice.method()) {
                        case SEQUENTIAL -> runAlone();
                        case WINDOWS -> runWindows(choice.threads());
                        case TIME_WARP -> runTimeWarp(choice.threads());
                    };
            wasAlone = choice.method() == Method.SEQUENTIAL;
            long events = totals.committed - eventsBefore;
            committedBy(choice.method())[choice.threads()] += events;
            if (reason != null) {
                summarize();
                return reason;
            }
            long setUp = began - ended;
            ended = System.nanoTime();
            long ticks = totals.time - timeBefore;
            double share = phases.endTime == Long.MAX_VALUE ? 0 : (double) ticks / (phases.endTime - timeBefore);
            eventsLeft = share > 0 ? events * (1 - share) / share : (double) totals.committed;
            density = ticks == 0 || events == 0
                    ? density
                    : new Density((double) events / ticks, density.perTime(), density.perStep());
            boolean quiet = policy.isWarmingUp() && compiler.isQuiet();
            policy.observe(new Policy.Report(events, Math.max(1, ended - began), setUp, share, quiet, thin), suited);
            if (phases.pauses.nanosToNext() == 0) {
                phases.pauses.pauseIfDue();
                ended = System.nanoTime();
            }
        }
    }

    private Lookahead.Situation situation() {
        double affordable = saves.affordableLosses(policy.age() + policy.nanosLeft());
        return new Lookahead.Situation(density, policy.nanosPerEvent(), eventsLeft, affordable);
    }

    /** Places the processes by the traffic of the sequential phases, on as many workers as windows would keep busy. */
    private @Nullable Choice suited() {
        if (!review.hasFullSample() && sampledPhases < PHASES_A_SAMPLE) {
            return null;
        }

        Traffic traffic = readSample();
        review.weigh(new double[0]);
        review.place(traffic, mostWorkers, situation());
        int busy = review.lookahead().workersKeptBusy(situation());
        if (busy >= 2 && busy < mostWorkers) {
            review.place(traffic, busy, situation());
        }
        Method method = review.lookahead().method(situation());
        // Should the run stay on one worker, the next look has a fresh sample.
        sampleAlone();
        beginPeriod();
        return method == Method.SEQUENTIAL ? Choice.ALONE : new Choice(method, review.placement().workers);
    }

    private Traffic readSample() {
        Traffic traffic = review.traffic();
        if (traffic.batches() > 0) {
            density = new Density(
                    density.perTick(),
                    traffic.density().perTime(),
                    traffic.density().perStep());
        }
        return traffic;
    }

    private void sampleAlone() {
        phases.sequential().sampleInto(review.sample(1).get(0));
        sampledPhases = 0;
        sampling = false;
    }

    private @Nullable StopReason runAlone() {
        if (!wasAlone) {
            sampleAlone();
        }
        sampledPhases = Math.min(PHASES_A_SAMPLE, sampledPhases + 1);
        began = System.nanoTime();
        return phases.runAlone(policy.nanos());
    }

    private @Nullable StopReason runWindows(int threads) {
        boolean due = policy.age() >= nextReview && (lostBet || loads.isUneven() || !suitsWindows());
        if (sampling && (review.hasFullSample() || policy.age() >= nextReview)) {
            replace(readSample(), review.placement().workers);
            due = false;
        }
        Windows windows;
        try {
            windows = savedWindows(threads);
        } catch (SimulationException cannotSave) {
            return giveUp(cannotSave.getMessage());
        }
        if (due && !sampling) {
            review.sample(review.placement().workers);
            sampling = true;
            nextReview = policy.age() + PHASES_A_SAMPLE * policy.nanos();
        }
        if (sampling) {
            windows.sampleInto(review.samples());
        }
        began = System.nanoTime();
        Lookahead lookahead = review.lookahead();
        long width = lookahead.width(situation());
        long before = totals.committed;
        List<Profile.Load> earlier = totals.loads();
        Windows.Summary summary = windows.run(
                new Windows.Plan(width, threads, policy.nanos(), Long.MAX_VALUE, OptionalLong.empty()), totals);
        saves.ran(System.nanoTime() - began);
        addLoads(earlier);
        Windows.Failure failure = summary.failure();
        if (failure != null && summary.delays().least() < width) {
            review.tie(summary.delays());
            lookahead.lose(width, situation());
            saves.failed();
            lostBet = true;
        }
        lookahead.observe(summary.delays(), totals.committed - before);
        thin = !sampling && !suitsWindows() && !due && policy.age() < nextReview;
        return phases.conclude(summary);
    }

    /** With a margin, so that a model at the border does not go back and forth. */
    private boolean suitsWindows() {
        return 2 * review.lookahead().workersKeptBusy(situation()) >= review.placement().workers;
    }

    private Windows savedWindows(int threads) {
        long saving = System.nanoTime();
        boolean ready = phases.areInWindows(review.placement());
        Windows windows = phases.windows(review.placement(), threads);
        if (ready && !saves.isDue(policy.age(), policy.nanosLeft())) {
            return windows;
        }
        if (ready) {
            windows.save(threads);
        }
        saves.saved(System.nanoTime() - saving);
        return windows;
    }

    private @Nullable StopReason runTimeWarp(int threads) {
        if (threads != review.placement().workers || (policy.age() >= nextReview && loads.isUneven())) {
            replace(review.traffic(), threads);
        }
        TimeWarp timeWarp;
        try {
            timeWarp = phases.timeWarp(review.placement(), OptionalLong.empty());
        } catch (SimulationException cannotLog) {
            return giveUp(cannotLog.getMessage());
        }
        began = System.nanoTime();
        List<Profile.Load> earlier = totals.loads();
        StopReason reason = timeWarp.run(phases.endTime, policy.nanos(), totals);
        addLoads(earlier);
        String refusal = timeWarp.refusal();
        return refusal == null ? reason : giveUp(refusal);
    }

    private @Nullable StopReason giveUp(@Nullable String refusal) {
        policy.stayAlone(String.valueOf(refusal));
        return runAlone();
    }

    private void replace(Traffic traffic, int workers) {
        long reviewing = System.nanoTime();
        review.weigh(loads.prices());
        boolean moved = review.place(traffic, workers, situation());
        long cost = System.nanoTime() - reviewing + (moved ? saves.cost() : 0);
        nextReview = policy.age() + Math.max(RUN_OVER_REVIEW * cost, policy.age() / (moved ? 4 : 1));
        sampling = false;
        beginPeriod();
    }

    private void beginPeriod() {
        loads = new WorkerLoads(review.placement().workers);
        lostBet = false;
    }

    /** Cold code, and a compiler that takes turns with the workers, say nothing of the model's load. */
    private void addLoads(List<Profile.Load> before) {
        if (!policy.isWarmingUp()) {
            loads.add(before, totals.loads());
        }
    }

    private long[] committedBy(Method method) {
        return committed.computeIfAbsent(method, unused -> new long[mostWorkers + 1]);
    }

    /** Describes the run by the choice that committed the most. */
    private void summarize() {
        Method most = Method.SEQUENTIAL;
        for (Method method : Method.values()) {
            for (int threads = 1; threads <= mostWorkers; threads++) {
                if (committedBy(method)[threads] > committedBy(most)[totals.threads]) {
                    most = method;
                    totals.threads = threads;
                }
            }
        }
        totals.method = most == Method.WINDOWS ? "windows" : most == Method.TIME_WARP ? "Time Warp" : "";
        if (totals.threads < mostWorkers) {
            boolean allThatSuit = totals.threads > 1 && totals.threads == review.placement().workers;
            totals.note = allThatSuit ? "a window holds too little work for more" : policy.reason();
        }
        CrossingDelays delays = review.lookahead().delays();
        if (delays.count() > 0) {
            totals.learn(
                    delays.least(),
                    phases.processes[delays.sender()].name(),
                    phases.processes[delays.receiver()].name());
        }
    }
}
