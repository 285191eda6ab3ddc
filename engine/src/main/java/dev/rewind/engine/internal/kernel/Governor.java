package dev.rewind.engine.internal.kernel;

/**
 * Chooses how many workers the next phase has, by trying. It keeps to the number that last committed events fastest,
 * and now and then gives a rival a trial.
 *
 * <p>A run starts on one worker. Code that the JIT compiler is still profiling is several times slower on two threads
 * than on one, since they fight over its counters, and the compiler needs a core too. For the same reason a trial of
 * more workers starts badly, so it may go on losing for as long as an allowance lasts, which is a small share of the
 * run.
 */
final class Governor {
    private static final long TRIAL = 25_000_000;
    private static final long LONGEST_STAY = 1_000_000_000;

    /** How long to wait at most for the JVM's own threads to fall quiet. */
    private static final long LONGEST_WARM_UP = 3_000_000_000L;

    /** What speculating adds to an event once it is compiled, and until then; and how long that takes. From PHOLD. */
    private static final double OVERHEAD = 35;

    private static final double COLD_OVERHEAD = 500;
    private static final double COLD_START = 1_000_000_000;

    /** An event that costs this much is heavy. */
    private static final double HEAVY = 1500;

    /** What it costs to move a pending event to another worker. */
    private static final double MOVE = 200;

    /** Lost trials may cost this share of the run, and this much more if the gain in view is three times that. */
    private static final double SHARE_FOR_TRIALS = 0.06;

    private static final double ADVANCE = 1_000_000_000;

    /** One worker may lose this much time to the state's owners before they are dropped. */
    private static final double MOST_DRAG = 300_000_000;

    /** It is losing time at under this share of its speed without them: between trials, and before one. */
    private static final double DRAGGED = 0.8;

    private static final double HOPELESS = 0.25;

    /** Fewer workers must win this many short phases in a row: one may be luck, and the way back is long. */
    private static final int WINS_FOR_FEWER = 4;

    /** A phase is at least this many times as long as it took to set up. */
    private static final int STAY_OVER_SET_UP = 20;

    /** Why there are not more workers. */
    enum Verdict {
        TOO_SHORT("the run was too short for more to pay"),
        LOST("more did not pay");

        final String note;

        Verdict(String note) {
            this.note = note;
        }
    }

    /**
     * How a phase went.
     *
     * @param nanos without the set-up
     * @param share how much of the virtual time that was left it covered; 0 if the run has no end time
     * @param quiet whether the JVM did little else meanwhile
     * @param useful the time that several workers spent on events which they then committed
     */
    record Report(
            long committed, long nanos, long setUpNanos, double share, int pendingEvents, boolean quiet, long useful) {}

    private final int most;
    private int chosen = 1;
    private int rival;
    private boolean trying;
    private boolean wantsMore;
    private boolean tryFewer = true;
    private Verdict verdict = Verdict.TOO_SHORT;

    /** Events a nanosecond: on the chosen number lately, and on one worker when that last ran. */
    private double chosenRate;

    private double aloneRate;

    /** The rate on one worker before the state got owners, which slow a model that keeps storing new arrays. */
    private double freeRate;

    private double drag;
    private long phases;
    private int quietPhases;
    private int wins;
    private long elapsed;
    private long nextTrial;
    private long trialEnds;
    private long setUp;
    private double lost;
    private double allowance;

    Governor(int most) {
        this.most = most;
    }

    int workers() {
        return trying ? rival : chosen;
    }

    long nanos() {
        if (most == 1) {
            return Long.MAX_VALUE;
        }
        if (trying) {
            return rival < chosen ? TRIAL : Math.max(setUp, Math.max(TRIAL, (long) (allowance - lost) / 6));
        }
        long stay = chosen == 1 ? elapsed / 16 : Math.max(elapsed / 4, STAY_OVER_SET_UP * setUp);
        return Math.max(2 * TRIAL, Math.min(LONGEST_STAY, stay));
    }

    Verdict verdict() {
        return verdict;
    }

    /** Whether the processes should be ready to speculate. Once made so, they get one more phase on one worker. */
    boolean wantsMore() {
        return wantsMore;
    }

    /** Whether the next report's {@code quiet} matters. */
    boolean isWarmingUp() {
        return verdict == Verdict.TOO_SHORT && chosen == 1 && !trying && elapsed < LONGEST_WARM_UP;
    }

    void observe(Report report) {
        double rate = (double) Math.max(1, report.committed()) / report.nanos();
        boolean heavy = phases > 0 && rate * HEAVY < 1 && rate < 2 * chosenRate;
        quietPhases = report.quiet() ? quietPhases + 1 : 0;
        boolean cold = isWarmingUp() && quietPhases < (heavy ? 1 : 4);
        elapsed += report.nanos() + report.setUpNanos();
        setUp = report.setUpNanos();
        aloneRate = workers() == 1 ? rate : aloneRate;
        if (trying) {
            judge(rate, report);
            return;
        }
        boolean slumped = chosen > 1 && Math.max(rate, chosenRate) < aloneRate;
        chosenRate = rate;
        phases++;
        allowance = SHARE_FOR_TRIALS * elapsed;
        if (wantsMore && chosen == 1) {
            double bearable = elapsed < nextTrial ? DRAGGED : HOPELESS;
            drag = rate < bearable * freeRate ? drag + report.nanos() * (1 - rate / freeRate) : 0;
            chosenRate = aloneRate = Math.max(rate, DRAGGED * freeRate);
        }
        if (drag > MOST_DRAG) {
            giveUp();
        } else if (!wantsMore) {
            freeRate = rate;
            // Code that is not compiled yet can be as slow as a heavy event, but it speeds up.
            rival = most;
            wantsMore = (!cold || heavy) && elapsed >= nextTrial && isWorthTrying(report);
        } else if (!cold && drag == 0 && (elapsed >= nextTrial || slumped)) {
            rival = slumped ? 1 : nextRival();
            trialEnds = elapsed + LONGEST_WARM_UP;
            trying = rival < chosen ? slumped || !isEfficient(report) : isWorthTrying(report);
            tryFewer ^= rival < chosen && !trying;
        }
    }

    private void giveUp() {
        lost += drag;
        drag = 0;
        wantsMore = false;
        verdict = Verdict.LOST;
        nextTrial = Math.max(nextTrial, 4 * elapsed);
    }

    private void judge(double rate, Report report) {
        wins = rate > chosenRate ? wins + 1 : 0;
        if (wins > 0 && rival < chosen && wins < WINS_FOR_FEWER) {
            return;
        }
        if (wins > 0) {
            wins = 0;
            verdict = rival < chosen ? Verdict.LOST : verdict;
            chosen = rival;
            drag = 0;
            chosenRate = rate;
            nextTrial = elapsed + Math.max(20 * TRIAL, elapsed / 2);
            trying = false;
            return;
        }
        lost += report.setUpNanos() + report.nanos() * (1 - rate / chosenRate);
        if (rival < chosen || lost > allowance || elapsed > trialEnds) {
            verdict = rival > chosen ? Verdict.LOST : verdict;
            tryFewer = !tryFewer;
            nextTrial = elapsed + Math.min(elapsed, 30 * LONGEST_STAY);
            trying = false;
        }
    }

    /** Whether more workers could, at best, win back what it costs to start them before the run ends. */
    private boolean isWorthTrying(Report report) {
        double left = report.share() > 0 ? report.nanos() * (1 - report.share()) / report.share() : 3.0 * elapsed;
        double perEvent = 1 / chosenRate;
        double moving = MOVE * report.pendingEvents();
        double needed = moving + left * chosen / rival;
        if (chosen == 1) {
            // One core goes to the compiler, which has little to do if the events are few.
            double cold = Math.min(COLD_START, 4 * COLD_OVERHEAD * left / perEvent);
            double doneCold = Math.min(left, cold * (rival - 1) * perEvent / (perEvent + COLD_OVERHEAD * (rival - 1)));
            needed = moving + cold + (left - doneCold) * (perEvent + OVERHEAD) / (perEvent * rival);
        }
        allowance += Math.min(ADVANCE + moving, (left - needed) / 3);
        return needed < 0.8 * left && allowance > lost + moving;
    }

    /** Whether half as many workers would lose even if they wasted nothing, so that there is no need to try. */
    private boolean isEfficient(Report report) {
        return report.useful() - 10 * OVERHEAD * report.committed() > 0.6 * chosen * report.nanos();
    }

    /** Half or double; and one worker, which alone has no overhead, in place of two. */
    private int nextRival() {
        if (chosen == 1) {
            return tryFewer ? most : Math.min(most, 4);
        }
        return chosen == most || tryFewer ? (chosen <= 4 ? 1 : chosen / 2) : Math.min(most, 2 * chosen);
    }
}
