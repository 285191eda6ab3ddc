package dev.rewind.engine.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Drives the policy through runs on paper, in which each choice has a known speed. No clock is read. */
class PolicyTest {
    private static final double SECOND = 1e9;
    private static final long SET_UP = 20_000_000;

    /** Speeds are multiples of the sequential engine's. */
    private interface Machine {
        double speed(Choice choice, double seconds);
    }

    private static final class Run {
        final Policy policy = new Policy(SET_UP);
        final List<Choice> choices = new ArrayList<>();
        double nanosPerEvent = 100;
        double compilingSeconds = 0.3;
        double thinFrom = Double.POSITIVE_INFINITY;
        Choice suitedLater = Choice.ALONE;
        double nanos;

        /** Returns the speed-up of a run that takes the sequential engine some seconds. */
        double speedUp(double seconds, Choice suited, Machine machine) {
            Method last = Method.SEQUENTIAL;
            for (double left = seconds * SECOND; ; ) {
                Choice choice = policy.choice();
                choices.add(choice);
                long setUp = choice.method() == last ? 0 : SET_UP;
                last = choice.method();
                double speed = choice.threads() == 1 ? 1 : machine.speed(choice, nanos / SECOND);
                long phase = policy.nanos();
                if (phase * speed >= left) {
                    return seconds * SECOND / (nanos + setUp + left / speed);
                }
                nanos += setUp + phase;
                boolean late = nanos > thinFrom * SECOND;
                Policy.Report report = new Policy.Report(
                        (long) (phase * speed / nanosPerEvent),
                        phase,
                        setUp,
                        phase * speed / left,
                        nanos > compilingSeconds * SECOND,
                        late && last == Method.WINDOWS && suitedLater.method() != Method.WINDOWS);
                left -= phase * speed;
                policy.observe(report, () -> late ? suitedLater : suited);
            }
        }

        Choice last() {
            return choices.get(choices.size() - 1);
        }
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void askingForThreadsNeverCostsMoreThanATenth(
            @ForAll @DoubleRange(min = 0.05, max = 1) double speed,
            @ForAll @DoubleRange(min = 0.05, max = 200) double seconds,
            @ForAll @IntRange(min = 2, max = 64) int threads,
            @ForAll boolean windows) {
        Choice suited = new Choice(windows ? Method.WINDOWS : Method.TIME_WARP, threads);

        assertThat(new Run().speedUp(seconds, suited, (choice, now) -> speed)).isGreaterThan(1 / 1.1);
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void aLongRunGetsMostOfWhatThreadsCanGive(
            @ForAll @IntRange(min = 2, max = 16) int threads, @ForAll boolean windows) {
        Choice suited = new Choice(windows ? Method.WINDOWS : Method.TIME_WARP, threads);

        assertThat(new Run().speedUp(200, suited, (choice, now) -> 0.9 * choice.threads()))
                .isGreaterThan(0.9 * 0.9 * threads);
    }

    @Test
    void aShortRunNeverLeavesTheSequentialEngine() {
        Run run = new Run();
        run.speedUp(0.15, new Choice(Method.WINDOWS, 2), (choice, now) -> 2);

        assertThat(run.choices).containsOnly(Choice.ALONE);
        assertThat(run.policy.reason()).contains("too short");
    }

    @Test
    void oneThreadRunsTheWindowsUntilTheCompilerIsQuiet() {
        Run run = new Run();
        run.speedUp(5, new Choice(Method.WINDOWS, 2), (choice, now) -> now < run.compilingSeconds ? Double.NaN : 2);

        assertThat(run.choices.stream().distinct())
                .containsExactly(Choice.ALONE, new Choice(Method.WINDOWS, 1), new Choice(Method.WINDOWS, 2));
        assertThat(run.nanos).isFinite();
    }

    @Test
    void theRunGivesWayToABusyNeighbourAndComesBackWhenItHasGone() {
        Run run = new Run();
        double speedUp =
                run.speedUp(100, new Choice(Method.WINDOWS, 2), (choice, now) -> now > 10 && now < 30 ? 0.3 : 2);

        double ideal = 100 / (10 + 20 + (100 - 2 * 10 - 20) / 2.0);
        assertThat(speedUp).isGreaterThan(0.85 * ideal);
        assertThat(run.last().threads()).isEqualTo(2);
    }

    @Test
    void itFindsANumberOfThreadsBetweenOneAndAll() {
        Run run = new Run();
        run.speedUp(
                400, new Choice(Method.WINDOWS, 32), (choice, now) -> choice.threads() > 8 ? 0.5 : choice.threads());

        assertThat(run.choices.subList(run.choices.size() / 2, run.choices.size()).stream()
                        .filter(each -> each.threads() == 8)
                        .count())
                .isGreaterThan(run.choices.size() / 3);
    }

    @Test
    void windowsThatBecomeTooThinAreGivenUp() {
        Run run = new Run();
        run.thinFrom = 2;
        run.speedUp(10, new Choice(Method.WINDOWS, 2), (choice, now) -> 2);

        assertThat(run.last()).isEqualTo(Choice.ALONE);
    }

    @Test
    void timeWarpGivesWayToWindowsOnceTheModelHasLookahead() {
        Run run = new Run();
        run.thinFrom = 3;
        run.suitedLater = new Choice(Method.WINDOWS, 2);
        run.speedUp(60, new Choice(Method.TIME_WARP, 2), (choice, now) -> 1.5);

        assertThat(run.choices).contains(new Choice(Method.TIME_WARP, 2));
        assertThat(run.last()).isEqualTo(run.suitedLater);
    }

    @Test
    void timeWarpIsTriedSoonerForHeavyEventsThanForLightOnes() {
        Choice suited = new Choice(Method.TIME_WARP, 2);
        Run light = new Run();
        Run heavy = new Run();
        heavy.nanosPerEvent = 50_000;

        assertThat(light.speedUp(2, suited, (choice, now) -> 2))
                .isEqualTo(1, org.assertj.core.data.Offset.offset(1e-9));
        assertThat(heavy.speedUp(2, suited, (choice, now) -> 2)).isGreaterThan(1.5);
    }
}
