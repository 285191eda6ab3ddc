package dev.rewind.engine.internal.policy;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the method and the threads of the next phase, from how the last ones went.
 *
 * <ol>
 *   <li>A run begins on the sequential engine. It leaves it only if setting up workers is a small share of the run.
 *   <li>Where windows suit the model, one thread runs their workers in turn, so that the JIT compiler prepares the very
 *       code that more threads will run. More are not tried while the compiler is busy: it needs a core, and threads
 *       that run code which it still profiles fight over the counters.
 *   <li>Any other change is a {@link ThreadTrial}. Set-up and lost trials together may cost a small share of the run.
 *   <li>Time Warp has the model's code compiled again. It is tried only if another warm-up fits within that share.
 *   <li>Fewer threads are tried when the run has become slower than it was on one, and each time its age quadruples.
 * </ol>
 */
public final class Policy {
    /** The share of a whole run that may be lost on setting up workers and on trials of more threads. */
    private static final double LIMIT = 0.08;

    /** The share of the time since the last trial that the next may lose. */
    private static final double BUDGET = 0.05;

    /** A shorter phase says more about the system's scheduler than about the run. */
    private static final long SHORTEST_PHASE = 20_000_000;

    private static final long LONGEST_PHASE = 500_000_000;
    private static final int PHASES_IN_AGE = 32;

    /** Code that the JIT compiler has yet to optimise is about this many times slower than it will be. */
    private static final int COLD_SLOWDOWN = 8;

    /** Where other threads of the JVM never fall quiet, the warm-up is taken to be over after this long. */
    private static final long LONGEST_WARM_UP = 1_500_000_000;

    /**
     * How a phase went.
     *
     * @param nanos the time that it took, saving and replay included
     * @param setUpNanos the time that it took before that to change the method or the placement
     * @param share how much of the virtual time that was left it covered; 0 if the run has no end time
     * @param quiet whether the JVM's own threads did little meanwhile
     * @param thin whether it ran windows, and they no longer suit the model
     */
    public record Report(long events, long nanos, long setUpNanos, double share, boolean quiet, boolean thin) {}

    private final long setUpNanos;

    private Choice leader = Choice.ALONE;
    private @Nullable ThreadTrial trial;

    /** The most that the model suits, or half of that for each trial that it has lost since. */
    private Choice aim = Choice.ALONE;

    /** Events a nanosecond: lately, and when one thread last ran. */
    private double rate;

    private double aloneRate;
    private long age;
    private double nanosLeft;
    private double lostNanos;

    /** The age at which the warm-up ended, or 0. */
    private long warmUp;

    /** The ages from which to look at the model again, to try more threads, and to try fewer. */
    private long nextLook;

    private long nextMore;
    private long nextFewer;
    private String reason = "the run was too short for more to pay";

    /** For a model whose workers are expected to take about this long to set up. */
    public Policy(long setUpNanos) {
        this.setUpNanos = setUpNanos;
    }

    /** What the next phase is to use. */
    public Choice choice() {
        return trial == null ? leader : trial.rival;
    }

    /** How long the next phase is to last. */
    public long nanos() {
        return Math.max(SHORTEST_PHASE, Math.min(LONGEST_PHASE, age / PHASES_IN_AGE));
    }

    public long age() {
        return age;
    }

    /** About how long the run has to go. With no end time, as long as it has gone. */
    public double nanosLeft() {
        return nanosLeft;
    }

    /** What an event takes a thread. One thread may last have run while the code was still cold. */
    public double nanosPerEvent() {
        return Math.min(1 / aloneRate, leader.threads() / rate);
    }

    /** Whether the next report's {@code quiet} matters. */
    public boolean isWarmingUp() {
        return warmUp == 0;
    }

    /** Why there are not more threads. */
    public String reason() {
        return reason;
    }

    /** Keeps the rest of the run on the sequential engine. */
    public void stayAlone(String why) {
        leader = Choice.ALONE;
        trial = null;
        nextLook = Long.MAX_VALUE;
        reason = why;
    }

    /**
     * Takes in a phase that was run as {@link #choice} said.
     *
     * @param suited looks at the model's traffic, at some cost, and says what suits it; null if it cannot tell yet
     */
    public void observe(Report report, Supplier<@Nullable Choice> suited) {
        double latest = (double) Math.max(1, report.events()) / report.nanos();
        age += report.nanos() + report.setUpNanos();
        nanosLeft = report.share() > 0 ? report.nanos() * (1 - report.share()) / report.share() : (double) age;
        warmUp = warmUp == 0 && (report.quiet() || age > LONGEST_WARM_UP) ? age : warmUp;
        if (trial != null) {
            boolean alone = trial.rival.method() == Method.SEQUENTIAL;
            judge(trial, report, latest);
            // A phase on one thread has sampled the traffic, and the model may have gained lookahead since the last
            // look.
            Choice found = alone && trial == null ? suited.get() : null;
            if (found != null && found.method() == Method.WINDOWS) {
                aim = found;
                leader = new Choice(Method.WINDOWS, 1);
                rate = aloneRate;
            }
            return;
        }
        rate = rate == 0 ? latest : (rate + latest) / 2;
        aloneRate = leader.threads() == 1 ? rate : aloneRate;
        if (report.thin()) {
            leader = Choice.ALONE;
            nextLook = age;
        } else if (leader.method() == Method.SEQUENTIAL) {
            look(suited);
        } else if (leader.threads() > 1 && age >= nextFewer && (rate < aloneRate || age >= 4 * nextFewer)) {
            trial = new ThreadTrial(rate < aloneRate ? onOneThread() : leader.halved(), 0);
        } else if (leader.threads() < aim.threads() && warmUp > 0 && age >= nextMore && spare() > 0) {
            trial = new ThreadTrial(aim, Math.min(BUDGET * age, spare()));
        }
    }

    /** What may still be lost, less the phase by which a trial can overrun its stake. */
    private double spare() {
        return LIMIT * (age + nanosLeft) - lostNanos - nanos();
    }

    private Choice onOneThread() {
        return leader.method() == Method.WINDOWS ? new Choice(Method.WINDOWS, 1) : Choice.ALONE;
    }

    private void look(Supplier<@Nullable Choice> suited) {
        // Early on, the run is slow and looks longer than it is, so it also spends at most half of what it has taken.
        double surelyLeft = warmUp == 0 ? nanosLeft / COLD_SLOWDOWN : nanosLeft;
        if (age < Math.max(nextLook, 2 * setUpNanos) || setUpNanos > Math.min(spare(), LIMIT * surelyLeft)) {
            return;
        }
        Choice found = suited.get();
        if (found == null) {
            return;
        }
        aim = found;
        nextLook = 2 * age;
        if (aim.method() == Method.WINDOWS) {
            leader = new Choice(Method.WINDOWS, 1);
            lostNanos += setUpNanos;
        } else if (aim.method() == Method.SEQUENTIAL) {
            reason = "too little work lies between the messages that would cross";
        } else if (warmUp > 0 && age >= nextMore) {
            // Code that is not compiled yet matters the less, the heavier the model's own work is.
            double stake = setUpNanos + warmUp * Math.min(1, Lookahead.MEETING_NANOS * aloneRate);
            trial = stake + setUpNanos <= spare() ? new ThreadTrial(aim, stake) : null;
        }
    }

    private void judge(ThreadTrial running, Report report, double latest) {
        ThreadTrial.Verdict verdict = running.observe(report.nanos(), report.setUpNanos(), latest / rate);
        if (verdict == ThreadTrial.Verdict.OPEN) {
            return;
        }
        trial = null;
        boolean more = running.rival.threads() > leader.threads();
        boolean won = verdict == ThreadTrial.Verdict.WON;
        aloneRate = running.rival.threads() == 1 ? latest : aloneRate;
        if (won) {
            leader = running.rival;
            rate = latest;
        }
        long wait = (long) (running.lostNanos() / BUDGET);
        if (more == won) {
            nextFewer = age + (won ? 0 : wait);
        } else {
            reason = "more did not pay";
            lostNanos += running.lostNanos() + (running.rival.method() == Method.TIME_WARP ? setUpNanos : 0);
            nextMore = age + Math.max(wait, 4 * nanos());
            aim = more && aim.threads() / 2 > leader.threads() ? aim.halved() : aim;
        }
    }
}
